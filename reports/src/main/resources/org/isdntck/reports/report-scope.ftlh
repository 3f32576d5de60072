<#-- How much was tested, and which claims decided that. -->
<#macro claimsList items>
  <ul><#list items as item><li>${item.meaning} <code class="quiet">${item.name}</code></li></#list></ul>
</#macro>
<p>
  The supplier states which functions and options the product has. These are its claims, and only they are tested.
  They come from
  ${run.settings.pics???then("the supplier's PICS, which this folder holds",
      run.settings.live???then("the test configuration", "the adapter"))}.
  They ${run.staticReview?has_content?then("do not pass", "pass")} the static review, which looks for contradictions in
  them. Each requirement has one of three levels: <i>must</i> is binding, <i>should</i> is advice, and <i>option</i> is
  binding only if the product claims that option.
</p>
<#list roles>
  <table class="wide" id="coverage">
    <thead>
      <tr>
        <th style="width: 24%">Claimed function</th><th style="width: 22%">Status</th><th>How much was tested</th>
      </tr>
    </thead>
    <#items as line>
      <tr>
        <th scope="row">${line.name?cap_first}</th>
        <td>${line.coverage.status?cap_first}</td>
        <td>${line.figures?cap_first}.<#if line.leftOut?has_content> Left out: ${line.leftOut?join("; ")}.</#if></td>
      </tr>
    </#items>
  </table>
</#list>
<#if run.verdict == "conforms" && roles?filter(line -> line.coverage.status == "not met")?has_content>
  <p>A function is shown as not met when none of its tests passed, even if they only gave warnings. That does not change
  the verdict. It means that the product meets no profile that requires the function.</p>
</#if>
<#if !reference><p>${profiles}</p></#if>
<table<#if print> class="unbroken"</#if>>
  <thead><tr><th>Tests</th><#list counts?keys as origin><th>${origin?cap_first}</th></#list></tr></thead>
  <#list verdicts?filter(v -> counts?values?filter(count -> count[v]??)?has_content) as v>
    <tr>
      <th scope="row"><@p.badge v/></th>
      <#list counts?values as count><td class="number">${count[v]!0}</td></#list>
    </tr>
  </#list>
</table>
<p class="quiet">Built-in tests were written one by one from the Recommendations. The sweep is a further set of tests
that a program generates. Most of those ask many questions each.</p>
<h3>The claims</h3>
<#list claims as group>
  <#assign made = group.items?filter(item -> item.claimed)>
  <#assign heading = "${group.heading}: ${made?size} of ${group.items?size} claimed">
  <#if print>
    <p><b>${heading}.</b> ${made?map(item -> item.name)?join(", ")}</p>
  <#else>
    <details class="claims">
      <summary>${heading}</summary>
      <#if made?has_content><p>Claimed:</p><@claimsList made/></#if>
      <#if made?size lt group.items?size>
        <p>Not claimed:</p><@claimsList group.items?filter(item -> !item.claimed)/>
      </#if>
    </details>
  </#if>
</#list>
