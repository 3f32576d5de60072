<#-- The Recommendations at a glance. A cell's mark is no tick, since the tables have ticks of their own. -->
<p>
  Each cell shows what the Recommendation says. Its colour and mark are the verdict on the product:
  <#list ["pass", "partly-tested", "fail", "warning", "error", "not-applicable"] as v>
  <span class="badge ${v}">${marks[v]}
  ${v?replace("-", " ")}</span> </#list><br/>A cell with no mark has no test of its own. In the Recommendations' own
  notation, a tick means that the call may go on, R that it is rejected, and X that the exchange uses the item.
  So in these tables a tick does not mean that a test passed.
</p>
<#assign shown = grids?filter(grid -> grid.applies)>
<#if shown?size lt grids?size><p>A table is not shown if no part of it was tested.</p></#if>
<div class="grids">
  <#list shown as grid>
    <div class="grid${(grid.columns?size gt 6)?then(" broad", "")}" tabindex="0">
      <h3>${grid.title}</h3>
      <table>
        <thead>
          <tr>
            <#list grid.columns as column>
              <#if column?has_content><th scope="col">${column}</th><#else><td></td></#if>
            </#list>
          </tr>
        </thead>
        <#list grid.rows as row>
          <tr>
            <th scope="row">${row.label}</th>
            <#list row.cells as cell>
              <#if cell.requirement??>
                <td class="${cell.state}">
                  <a href="#${cell.requirement}" title="${entries[cell.requirement].requirement.text}">${cell.text}
                  <sup>${marks[cell.state]}</sup><@p.spoken cell.state print/></a>
                </td>
              <#else>
                <td><span>${cell.text}</span></td>
              </#if>
            </#list>
          </tr>
        </#list>
      </table>
      <#list grid.notes as id><@worded id true/></#list>
    </div>
  </#list>
</div>
<#assign examples = entries?values?filter(e -> e.requirement.id?starts_with("E172-B-"))>
<#if examples?filter(e -> e.state != "not-applicable")?has_content>
  <div class="example" id="annex-b">
    <h3>E.172 Annex B: four calls through one network</h3>
    <#if print>
      <table class="network">
        <#assign fromA = annexB.routes?filter(route -> route.from == "A") onward = annexB.routes?last>
        <#list fromA as route>
          <tr>
            <#if route?is_first><th rowspan="${fromA?size}">A</th></#if>
            <td colspan="${(route.to == "C")?then(3, 1)}">${route.label}: ${route.caption}</td>
            <#if route?is_first>
              <th rowspan="2">B</th>
              <td>${onward.label}: ${onward.caption}</td>
              <th rowspan="3">C</th>
            <#elseif route.to == "B">
              <td style="border: 0"></td>
            </#if>
          </tr>
        </#list>
      </table>
    <#else>
      ${annexB.svg?no_esc}
    </#if>
    <#list examples?filter(e -> applied(e.requirement.id)) as e><@worded e.requirement.id/></#list>
  </div>
</#if>
<#if scopes[0].claimed?has_content>
  <#assign subjects = {
    "3.1": "Digits, countries and networks",
    "3.2": "Structure",
    "3.3": "Length",
    "3.4": "Digit analysis",
    "4": "Allocation",
    "5": "Network identification",
    "6": "Service identification",
    "7": "Line identity",
    "8": "Dialling",
    "9": "Prefixes",
    "10": "Escape codes",
    "11.1": "Direct dialling-in",
    "11.2": "Sub-addressing",
    "11.3": "Both together",
    "11.4": "Delimiters"
  }>
  <h3 id="e164">E.164, clause by clause</h3>
  <#if !entries?keys?filter(id -> id?starts_with("E164-") && applied(id))?has_content>
    <p>This run tested no clause of E.164.</p>
  </#if>
  <table class="wide">
    <#list clauses?filter(clause -> clause.recommendation == "E.164"
        && clause.requirements?filter(applied)?has_content) as clause>
      <tr>
        <th scope="row" style="width: 22%">${clause.name} ${subjects[clause.name]!""}</th>
        <td><#list clause.requirements?filter(applied) as id><@worded id/></#list></td>
      </tr>
    </#list>
  </table>
</#if>
