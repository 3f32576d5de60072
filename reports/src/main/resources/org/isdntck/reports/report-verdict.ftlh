<#-- The first screen, in plain words and with no ids. -->
<#assign signOf = {"conforms": "✓", "does-not-conform": "✗", "no-verdict": "?", "partial": "!"}>
<#assign unfinished = problems?filter(test -> test.verdict == "error" || test.verdict == "inconclusive")>
<div class="verdict ${summary.tone}" id="verdict">
  <strong>${signOf[summary.tone]} ${summary.headline}</strong>
  <p>${summary.meaning}</p>
  <#list summary.cautions as caution><p><b>${caution}</b></p></#list>
</div>
<dl class="summary">
  <dt>What was tested</dt>
  <dd>${summary.tested}</dd>
  <dt>How</dt>
  <dd>${summary.how}</dd>
  <#if summary.ownCases??><dt>Your own cases</dt><dd>${summary.ownCases}</dd></#if>
  <dt>Profile</dt>
  <dd id="profiles">
    ${summary.profile}
    <span class="quiet">A profile is this suite's list of the least that a kind of product must do.</span>
  </dd>
  <dt>What is wrong</dt>
  <dd>
    <#assign failures = complaints?filter(one -> one.verdict == "fail")>
    <#assign advice = complaints?filter(one -> one.verdict == "warning")>
    <#assign remarks = problems?filter(test -> test.verdict == "warning" && !test.requirements?has_content)>
    <ul>
      <#list unsound[0..*3] as line><li>The claims are unsound: ${line}.</li></#list>
      <#list failures[0..*2] + advice[0..*2] as one>
        <li>
          <#if one.plain>
            <span class="quiet">Asked: ${one.situation?replace("\n", "; ")}.</span> <b>${one.required}</b> ${one.done}
          <#else>
            <b>The product does not follow ${one.source}.</b> What should happen, and did not: ${one.rule}
          </#if>
        </li>
      </#list>
      <#if failures?size gt 2 || advice?size gt 2>
        <li>
          All the findings are in <a href="#findings">section 1</a>. They concern
          ${sources?join(", ")}.
        </li>
      </#if>
      <#list remarks[0..*2] as test>
        <li>A warning: ${test.reason!"an imported case expects another answer"}.</li>
      </#list>
      <#if unfinished?has_content>
        <li>Some tests could not be finished; <a href="#findings">section 1</a> says why.</li>
      </#if>
      <#if run.verdict == "no-verdict"><#list run.observations[0..*2] as line><li><bdi>${line}</bdi></li></#list></#if>
      <#if !problems?has_content && !unsound?has_content && run.verdict == "conforms"><li>Nothing was found.</li></#if>
    </ul>
  </dd>
  <dt>What was not tested</dt>
  <dd>
    <ul>
      <#list summary.notTested as line>
        <li>${line}</li>
      <#else>
        <li>Only the points that the texts leave open.</li>
      </#list>
    </ul>
  </dd>
  <dt>What this does not prove</dt>
  <dd>
    That the answers came from the named product, or that it has no other fault. It is no certificate of the
    International Telecommunication Union. We read the texts in French and without their figures, and our
    E.164 is the 1988 edition, which is superseded.
  </dd>
  <dt>Signature</dt>
  <dd>
    <#if provenance.verified>This is a copy that was written after a check of the original:
    <a href="verification.html">verification.html</a> says what was proved. The copy is not signed.
    <#elseif provenance.signer??>The report's folder has a digital signature, which means nothing until you check it.
    <#else>This report is not signed, so anyone could have changed it.</#if>
    <a href="#verifying">Section 5</a> says how to check it.
  </dd>
</dl>
