<#import "page.ftlh" as p>
<#assign verdicts = ["pass", "fail", "warning", "error", "inconclusive", "not-applicable"] limit = print?then(100, 15)>
<#assign states = ["pass", "partly-tested"] + verdicts[1..] + ["open"] marks = p.signs + {"pass": "●"}>
<#include "report-evidence.ftlh">
<#macro claimsTable group>
  <table class="wide long">
    <#list group.items as item>
      <tr class="${item.claimed?then("claimed", "not-applicable")}">
        <td style="width: 14%">${item.claimed?then("claimed", "not claimed")}</td>
        <td>${item.meaning}</td>
        <td class="quiet" style="width: 25%">${item.name}</td>
      </tr>
    </#list>
  </table>
</#macro>
<@p.page "Conformance test report: ${run.product.name} ${run.product.version}" print>
  <h1>Conformance test report</h1>
  <p class="quiet">
    ${run.product.name} ${run.product.version}<#if run.product.supplier??>, supplied by ${run.product.supplier}</#if>;
    tested ${run.started[0..9]}
  </p>
  <#include "report-verdict.ftlh">
  <#if !print>
    <nav aria-label="Sections">
      <a href="#identification">Identification</a> <a href="#status">Status</a> <a href="#static">Static summary</a>
      <a href="#dynamic">Dynamic summary</a> <a href="#tables">Tables</a> <a href="#review">Static review</a>
      <a href="#campaign">Test campaign</a> <a href="#observations">Observations</a>
    </nav>
  </#if>

  <h2 id="identification">1 Identification</h2>
  <table class="facts wide">
    <tr><th scope="row">Product</th><td>${run.product.name} ${run.product.version}</td></tr>
    <tr><th scope="row">Supplier</th><td>${run.product.supplier!"not stated"}</td></tr>
    <tr><th scope="row">Adapter</th><td>${run.settings.adapter}</td></tr>
    <tr><th scope="row">Suite</th><td>isdn-tck ${run.suite.version}, digest ${run.suite.digest}</td></tr>
    <tr><th scope="row">Editions</th><td>${run.suite.editions?join("; ")}</td></tr>
    <tr><th scope="row">Date</th><td>${run.started?replace("T", " ")?replace("Z", " UTC")}</td></tr>
    <tr>
      <th scope="row">Settings</th>
      <td>
        A should that is not met is a ${run.settings.strict?then("failure", "warning")}.
        <#if run.settings.explore gt 0>
        ${run.settings.explore} generated cases, from seed
        ${run.settings.seed}.</#if><#if run.settings.data?has_content> Imported:
        ${run.settings.data?join(", ")}.</#if>
      </td>
    </tr>
    <tr>
      <th scope="row">Limits and reservations</th>
      <td>
        This is not an ITU certification. It covers only the editions above, read from their French texts without the
        figures; where the text is unclear, section 7 gives our reading. The answers came
        ${run.settings.live???then("as signalling, which switch/signalling.pcap holds,", "through an adapter,")} and
        nothing here proves that they came from the named product. Passing a finite set of tests does not prove that a
        product is free of faults.
      </td>
    </tr>
  </table>

  <h2 id="status">2 Conformance status</h2>
  <p>
    <#if run.verdict == "does-not-conform">This assessment has shown that the product does not conform to the
    Recommendations as it claims to. <#elseif run.verdict == "conforms" && !run.partial>This assessment has found no
    way in which the product fails to conform to the Recommendations, in the roles and with the options that it
    claims. <#else>This assessment has not established whether the product conforms.</#if>
  </p>

  <h2 id="static">3 Static conformance summary</h2>
  <p>
    These claims come from
    ${run.settings.pics???then("the supplier's PICS, which this folder holds",
        run.settings.live???then("the test configuration", "the adapter"))}.
    They ${run.staticReview?has_content?then("do not pass", "pass")} the static review.
  </p>
  <#list claims as group>
    <#assign made = group.items?filter(item -> item.claimed)>
    <#assign heading = "${group.heading}: ${made?size} of ${group.items?size} claimed">
    <#assign inPart = made?has_content && made?size lt group.items?size && group.items?size lt 20>
    <#if print>
      <h3>${heading}</h3>
      <@claimsTable group/>
    <#else>
      <details class="claims"${inPart?then(" open", "")}>
        <summary><b>${heading}</b></summary>
        <@claimsTable group/>
      </details>
    </#if>
  </#list>

  <h2 id="dynamic">4 Dynamic conformance summary</h2>
  <table>
    <thead><tr><th>Tests</th><#list verdicts as v><th><@p.badge v/></th></#list></tr></thead>
    <#list counts as origin, count>
      <tr>
        <th scope="row">${origin?cap_first}</th>
        <#list verdicts as v><td class="number">${count[v]!0}</td></#list>
      </tr>
    </#list>
  </table>
  <#if problems?has_content>
    <h3>Tests that did not pass</h3>
    <#if print>
      <#list problems[0..*limit] as test>
        <div class="problem"><p><@p.badge test.verdict/> <@named test/></p><@facts test/></div>
      </#list>
    <#else>
      <ul>
        <#list problems[0..*limit] as test>
          <li>
            <@p.badge test.verdict/> <a class="id" href="#t-${test.id}">${test.id}</a>
            <#if test.reason??>${test.reason}<#else>allowed: ${test.expected!""}; answered:
            ${test.got!""}</#if><#if test.alike?has_content> <span class="quiet">(and ${test.alike?size} more like
            it)</span></#if>
          </li>
        </#list>
      </ul>
    </#if>
    <#if problems?size gt limit>
      <p>
        And ${problems?size - limit} more;
        ${print?then("results.xlsx lists them all", "the test campaign below has them all")}.
      </p>
    </#if>
  </#if>
  <#include "report-tables.ftlh">

  <h2 id="review">5 Static conformance review</h2>
  <#list run.staticReview>
    <ul><#items as line><li><@p.badge "fail"/> ${line}</li></#items></ul>
  <#else>
    <p>No claim lacks its prerequisite.</p>
  </#list>

  <h2 id="campaign">6 Test campaign</h2>
  <#include "report-campaign.ftlh">

  <h2 id="observations">7 Observations</h2>
  <#list run.observations + run.notes>
    <ul><#items as line><li>${line}</li></#items></ul>
  <#else>
    <p>Nothing unusual happened during the run.</p>
  </#list>
  <h3>Open requirements</h3>
  <p>The text gives no verdict on these, so they are never counted as passed.</p>
  <ul>
    <#list entries?values?filter(e -> e.state == "open") as e>
      <li><span class="id">${e.requirement.id}</span> ${e.requirement.text}</li>
    </#list>
  </ul>
  <h3>Our readings of the text</h3>
  <ul><#list readings as text, clauses><li><b>${clauses?join(", ")}.</b> ${text}</li></#list></ul>
  <#if !print><script> <#include "report.js" parse=false> </script></#if>
</@p.page>
