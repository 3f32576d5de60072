<#-- How one test is shown. -->
<#function applied id><#return entries[id].state != "not-applicable" && entries[id].state != "open"></#function>
<#function isClaimed e>
  <#return e.requirement.roles?filter(role -> run.claims.roles?seq_contains(role))?has_content>
</#function>
<#macro facts test>
  <#if test.sent?? || test.reason??>
    <table class="facts wide">
      <#local rows = {
        "Asked": test.sent!"",
        "Required": test.expected!"",
        "The product gave": test.got!"",
        "Reason": test.reason!"",
        "Calls": test.calls,
        "Written at": test.source!"",
        "Adapter's log": test.log!""
      }>
      <#list rows as name, value>
        <#if value?has_content>
          <tr><th scope="row">${name}</th><td><#list value?split("\n") as line>${line}<#sep><br/></#list></td></tr>
        </#if>
      </#list>
    </table>
  </#if>
</#macro>
<#macro named test>
  <span class="id">${test.id}</span> ${test.title}<#if test.known> (known failure)</#if><#if test.alike?has_content>
  <span class="quiet">and ${test.alike?size} more like it</span></#if>
</#macro>
<#macro evidence test class="test">
  <details class="${class}" id="t-${test.id}" data-state="${test.verdict}">
    <summary><@p.badge test.verdict/> <@named test/></summary>
    <@facts test/>
    <#if test.svg??>${test.svg?no_esc}</#if>
    <#if test.steps?has_content><details><summary>Scenario</summary><pre>${test.steps}</pre></details></#if>
    <#if test.exchanges?has_content>
      <details><summary>Requests and answers</summary><pre>${test.exchanges}</pre></details>
    </#if>
    <#list test.alike[0..*200]>
      <p class="quiet">
        With the same result: <#items as id>${id}<#sep>, </#items><#if test.alike?size gt 200> and more</#if>.
      </p>
    </#list>
  </details>
</#macro>
<#macro link id text>
  <#local e = entries[id]>
  <a href="#${id}" title="${id}: ${e.requirement.text}">${text}<@p.spoken e.state print/></a>
</#macro>
<#macro worded id numbered=false>
  <p class="note">
    <span class="badge ${entries[id].state}"><@link id marks[entries[id].state]/></span>
    <#if numbered && id?matches(".*-note\\d.*")>Note ${id?keep_after("-note")[0]}:</#if> ${entries[id].requirement.text}
  </p>
</#macro>
