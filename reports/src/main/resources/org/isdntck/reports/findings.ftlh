<#import "page.ftlh" as p>
<@p.page title>
  <h1>${title}</h1>
  <div class="verdict ${fails?then('does-not-conform', 'conforms')}">
    <strong>${fails?then('✗ A must is broken, or a value cannot be judged', '✓ No must is broken')}</strong>
    <p>${checked} ${unit} checked: ${totals}.</p>
    <p>The check is against ${editions?join(", ")}. This is no ITU certification.</p>
  </div>
  <#if svg??>
    <h2>Network</h2>
    ${svg?no_esc}
    <h2>Which services can be carried</h2>
    <#if pairs.cut><p>Only the first ${pairs.pairs?size} pairs are shown.</p></#if>
    <div class="grid">
      <table>
        <thead>
          <tr><th>From</th><th>To</th><#list pairs.services as service><th scope="col">${service}</th></#list></tr>
        </thead>
        <#list pairs.pairs as pair>
          <tr>
            <th scope="row">${pair.origin}</th>
            <th scope="row">${pair.destination}</th>
            <#list pairs.services as service>
              <#assign permitted = pair.permitted[service]!0>
              <td class="${(permitted gt 0)?then('pass', 'fail')}">
                <span>${(permitted gt 0)?then('✓', '✗')} ${permitted} of ${pair.paths[service]!0}</span>
              </td>
            </#list>
          </tr>
        </#list>
      </table>
    </div>
    <p class="quiet">Each cell counts the permitted paths among those listed below.</p>
  </#if>
  <#list notes><ul><#items as note><li>${note}</li></#items></ul></#list>
  <#list sections as section>
    <h2><span class="badge ${section.level}">${section.level}</span> ${section.requirement} (${section.count})</h2>
    <p>
      ${section.text}<#if section.cut> Only the first ${section.findings?size} are shown; a workbook or JSON has them
      all.</#if>
    </p>
    <table class="wide">
      <thead><tr><th>${rowName?cap_first}</th><th>Value</th><th>Finding</th></tr></thead>
      <#list section.findings as finding>
        <tr>
          <td class="id">
            <#if finding.sheet??>${finding.sheet}, </#if>${finding.row}<#if finding.where??> (${finding.where})</#if>
            <#if finding.call??><br/><span class="quiet">${finding.call}</span></#if>
          </td>
          <td>${finding.value}</td>
          <td>${finding.message}<#if finding.count??> (${finding.count} like this)</#if></td>
        </tr>
        <#if section.pictures[finding?index]??>
          <tr>
            <td colspan="3">
              <details<#if finding?is_first> open</#if>>
                <summary>The call</summary>
                ${section.pictures[finding?index]?no_esc}
              </details>
            </td>
          </tr>
        </#if>
      </#list>
    </table>
  </#list>
  <#if svg??>
    <h2>Paths</h2>
    <#if morePaths><p>Only the first ${paths?size} are shown; a workbook or JSON has them all.</p></#if>
    <table class="wide">
      <thead>
        <tr><th>Origin</th><th>Destination</th><th>Service</th><th>Routes</th><th>E.172</th><th>Why not</th></tr>
      </thead>
      <#list paths as path>
        <tr>
          <td>${path.origin}</td>
          <td>${path.destination}</td>
          <td>${path.service}</td>
          <td>${path.routes?join(", ")}</td>
          <td class="${path.permitted?then('pass', 'fail')}">
            ${path.permitted?then('✓ permitted', '✗ forbidden')}
          </td>
          <td><b>${path.requirements?join(", ")}</b> ${path.reason}</td>
        </tr>
      </#list>
    </table>
  </#if>
</@p.page>
