<#import "page.ftlh" as p>
<#assign verdicts = ["pass", "fail", "warning", "error", "inconclusive", "not-applicable"] limit = print?then(100, 30)>
<#assign states = ["pass", "partly-tested"] + verdicts[1..] + ["open"] marks = p.signs + {"pass": "●", "fail": "▼"}>
<#assign product = "${run.product.name} ${run.product.version}">
<#include "report-evidence.ftlh">
<#macro folded title>
  <#if print><h3>${title}</h3><#nested><#else><details><summary>${title}</summary><#nested></details></#if>
</#macro>
<@p.page "Conformance test report: ${product}" print>
  <#if print><div class="footer"><bdi>${product?truncate(60, "…")}</bdi>, report ${id}</div></#if>
  <p class="kicker">Conformance test report, ${run.started[0..9]}</p>
  <h1><bdi>${product}</bdi></h1>
  <#if run.product.supplier?? && !reference><p class="quiet">Supplied by <bdi>${run.product.supplier}</bdi></p></#if>
  <#include "report-verdict.ftlh">
  <#if !print>
    <nav aria-label="Sections">
      <a href="#findings">Findings</a> <a href="#static">Scope</a> <a href="#tables">Tables</a>
      <a href="#identification">Identification</a> <a href="#verifying">Checking this report</a>
      <a href="#campaign">Every test</a> <a href="#observations">Terms and readings</a>
    </nav>
  </#if>

  <h2 id="findings">1 Findings</h2>
  <#include "report-findings.ftlh">

  <h2 id="static">2 What was claimed and tested</h2>
  <#include "report-scope.ftlh">

  <h2 id="tables">3 The tables of the Recommendations, cell by cell</h2>
  <#include "report-tables.ftlh">

  <h2 id="identification">4 Identification</h2>
  <#include "report-identity.ftlh">

  <h2 id="verifying">5 Checking this report</h2>
  <#if provenance.signer??>
    <p>The folder is signed with the key whose fingerprint is <code>${provenance.signer}</code>.</p>
    <p>Get that public key from the signer, and never from this folder. Then run:</p>
    <p><code>isdn-tck verify FOLDER --key PUBLIC-KEY --out NEW</code></p>
  <#else>
    <p>The folder is not signed. To check that its verdicts follow from its recorded answers, run:</p>
    <p><code>isdn-tck verify FOLDER --out NEW</code></p>
  </#if>
  <p>
    This command calculates every verdict again, and writes a new report in the folder NEW. Read and keep the new
    report, because someone could have edited the web page or the PDF that you received.
  </p>

  <h2 id="campaign">6 Every requirement and test</h2>
  <#include "report-campaign.ftlh">

  <h2 id="observations">7 Terms and readings</h2>
  <@folded "Abbreviations">
    <p><#list terms as term, words><b><code>${term}</code></b>: ${words}. </#list></p>
  </@folded>
  <@folded "Open points, on which the texts give no verdict">
    <ul class="long">
      <#list entries?values?filter(e -> e.state == "open" && isClaimed(e)) as e>
        <li><span class="id">${e.requirement.id}</span> ${e.requirement.text}</li>
      </#list>
    </ul>
  </@folded>
  <@folded "Our readings of the texts, for the requirements that were tested">
    <ul class="long"><#list readings as text, clauses><li><b>${clauses?join(", ")}.</b> ${text}</li></#list></ul>
  </@folded>
  <#if print>
    <div class="declaration">
      <h2>8 Declaration</h2>
      <p>
        I declare that the tests of report ${id} were run as it describes, and that its answers came from
        <bdi>${product}</bdi> and were not changed. Its result is: <b>${summary.headline}</b>.
      </p>
      <table class="facts wide">
        <tr><th scope="row">Name</th><td><bdi>${lab.authoriser!""}</bdi></td></tr>
        <tr><th scope="row">For</th><td><bdi>${lab.laboratory!""}</bdi></td></tr>
        <tr><th scope="row">Place and date</th><td></td></tr>
        <tr><th scope="row">Signature</th><td></td></tr>
      </table>
      <p>End of report ${id}.</p>
    </div>
  <#else>
    <p class="quiet">End of report ${id}.</p>
    <script> <#include "report.js" parse=false> </script>
  </#if>
</@p.page>
