<#-- The first screen: the verdict, and how much it covers. -->
<#assign narrow = run.partial || snapshot || !meetsAProfile>
<div class="verdict ${(narrow && run.verdict == "conforms")?then("partial", run.verdict)}" id="verdict">
  <#if run.verdict == "conforms">
    <strong><#if run.partial>! Partial run: no test failed<#elseif meetsAProfile>✓ Conforms<#if roles?size lt 13>, in
    ${roles?size} of 13 roles</#if><#else>! Conforms only in what it claims, in ${roles?size} of 13
    roles</#if></strong>
    <p>
      The product passed every applicable test that was run. The verdict covers what it claims, below, and nothing
      else.
    </p>
  <#elseif run.verdict == "does-not-conform">
    <strong>✗ Does not conform</strong>
    <#assign failed = entries?values?filter(e -> e.state == "fail")>
    <#list failed[0..*5]>
      <p>
        ${failed?size} requirement${(failed?size == 1)?then(" is", "s are")} not met<#if failed?size gt 5>, among
        them</#if>:
      </p>
      <ul>
        <#items as e><li>${e.requirement.text} <a href="#${e.requirement.id}">${e.requirement.id}</a></li></#items>
      </ul>
    </#list>
    <#list run.staticReview[0..*3]>
      <p>The claims do not pass the static review:</p>
      <ul><#items as line><li>${line?cap_first}.</li></#items></ul>
    </#list>
  <#else>
    <strong>? No verdict</strong>
    <#list run.observations[0..*3] as line>
      <p>${line}</p>
    <#else>
      <p>A test could not be finished. See the tests that did not pass.</p>
    </#list>
  </#if>
  <#if run.settings.live??>
    <p id="live">
      <b>This run was live:</b> ${run.settings.adapter}, with no adapter. It judged only what the switch sent. What
      calls cannot produce or show was not tested.
    </p>
  </#if>
  <p id="profiles">
    <b>${profiles}</b> <span class="quiet">A profile is the least that a kind of product must claim. Profiles are
    ours, not the ITU's.</span>
  </p>
  <#if snapshot>
    <p><b>This run certifies nothing:</b> isdn-tck ${run.suite.version} is a snapshot between releases.</p>
  </#if>
  <#if run.partial>
    <p>
      <b>This run is partial, and certifies nothing.</b> <#if run.settings.tags??>It was filtered by:
      ${run.settings.tags}<#else>It was cut short.</#if>
    </p>
  </#if>
</div>
<table class="wide">
  <thead>
    <tr>
      <th>Recommendation</th>
      <th>Status</th>
      <th>Roles claimed</th>
      <th>Roles not claimed</th>
      <th>Requirements</th>
    </tr>
  </thead>
  <#list scopes as scope>
    <tr>
      <th scope="row">${run.suite.editions[scope?index]!scope.recommendation}</th>
      <td><b>${scope.status?cap_first}</b></td>
      <td>${scope.claimed?join(", ", "none")}</td>
      <td>${scope.unclaimed?join(", ", "none")}</td>
      <td>
        <#list states as v><#if scope.requirements[v]??><span class="badge ${v}">${p.signs[v]}
        ${scope.requirements[v]} ${v?replace("-", " ")}</span> </#if></#list>
      </td>
    </tr>
  </#list>
</table>
<#list roles>
  <table class="wide" id="coverage">
    <thead>
      <tr>
        <th style="width: 13%">Claimed role</th>
        <th style="width: 17%">Status</th>
        <th style="width: 27%">What was tested</th>
        <th>Claims that would bring in the rest</th>
      </tr>
    </thead>
    <#items as line>
      <tr>
        <th scope="row">${line.coverage.role}</th>
        <td>${line.coverage.status?cap_first}</td>
        <td>${line.figures}</td>
        <td><#list line.coverage.missing as missing>${missing.claim} (${missing.musts})<#sep>, </#list></td>
      </tr>
    </#items>
  </table>
</#list>
