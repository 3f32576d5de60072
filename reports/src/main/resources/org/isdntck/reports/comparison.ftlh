<#import "page.ftlh" as p>
<@p.page "Comparison of conformance runs">
  <h1>Comparison of conformance runs</h1>
  <#list changes as heading, items>
    <h2>${heading} (${items?size})</h2>
    <ul><#list items as item><li>${item}</li></#list></ul>
  </#list>
  <h2>Products against requirements</h2>
  <p>The requirements that applied to at least one product. Those on which they differ are bold.</p>
  <table class="wide">
    <thead>
      <tr>
        <th>Requirement</th>
        <#list columns as column>
          <th scope="col">${column.name}<br/><span class="quiet">${column.started}</span></th>
        </#list>
      </tr>
      <tr>
        <th>Verdict</th>
        <#list columns as column><td class="${column.verdict}">${column.verdictInWords?replace("-", " ")}</td></#list>
      </tr>
    </thead>
    <#list lines as line>
      <tr>
        <td>
          <#if line.differs><b>${line.id}</b><#else>${line.id}</#if><br/><span class="quiet">${line.text}</span>
        </td>
        <#list line.states as state><td><@p.badge state/></td></#list>
      </tr>
    </#list>
  </table>
</@p.page>
