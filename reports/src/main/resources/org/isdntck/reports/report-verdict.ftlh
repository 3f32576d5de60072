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
  <dd>${tested}</dd>
  <dt>How</dt>
  <dd>${summary.how}</dd>
  <#if summary.ownCases??><dt>Your own cases</dt><dd>${summary.ownCases}</dd></#if>
  <dt>Profile</dt>
  <dd id="profiles">
    ${summary.profile}
    <span class="quiet">A profile lists the functions that one type of product needs, such as a transit exchange.
    The profiles are defined by this suite, and not by the Recommendations.</span>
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
          Finding ${complaints?map(other -> other.id)?seq_index_of(one.id) + 1}.
          <#if one.plain>
            <span class="quiet">Asked: ${one.situation?replace("\n", "; ")}.</span> <b>${one.required}</b> ${one.done}
          <#else>
            <#assign goes = (one.verdict == "fail")?then("does not follow", "goes against the advice in")>
            <b>The product ${goes} ${one.source}.</b> The rule, in our words: ${one.rule}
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
        <li>Every requirement of the level <i>must</i> had a test. Some points have none, because the Recommendations
        give no clear rule on them. Section 7 lists those.</li>
      </#list>
    </ul>
  </dd>
  <dt>What this does not prove</dt>
  <dd>
    This report does not prove that the answers came from the named product. The product may also have faults that
    these tests do not find. The report is not a certificate from the International Telecommunication Union. The
    authors of the suite read the Recommendations in French, without the diagrams. The suite tests the 1988 edition of
    E.164, which a newer edition has replaced.
  </dd>
  <dt>Signature</dt>
  <dd>
    <#if provenance.verified>This is a copy that was written after a check of the original:
    <a href="verification.html">verification.html</a> says what was proved. The copy is not signed.
    <#elseif provenance.signer??>The report's folder has a digital signature, which means nothing until you check it.
    <#else>This report has no digital signature, so anyone could have changed it.</#if>
    <a href="#verifying">Section 5</a> says how to check the report.
  </dd>
</dl>
