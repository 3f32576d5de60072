<#import "page.ftlh" as p>
<#assign verdicts = ["pass", "fail", "warning", "error", "inconclusive", "not-applicable"] limit = print?then(200, 15)>
<#macro facts test>
<#if test.sent?? || test.reason??>
<table class="facts wide">
<#list {"Sent": test.sent!"", "Allowed": test.expected!"", "Answered": test.got!"", "Reason": test.reason!"", "Adapter's log": test.log!""} as name, value><#if value?has_content>
<tr><th scope="row">${name}</th><td>${value}</td></tr>
</#if></#list>
</table>
</#if>
</#macro>
<#macro evidence test class="test">
<details class="${class}" id="t-${test.id}" data-state="${test.verdict}"><summary><@p.badge test.verdict/> <span class="id">${test.id}</span> ${test.title}<#if test.known> (known failure)</#if></summary>
<@facts test/>
<#if test.svg??>${test.svg?no_esc}</#if>
<#if test.steps?has_content><details><summary>Scenario</summary><pre>${test.steps}</pre></details></#if>
<#if test.exchanges?has_content><details><summary>Requests and answers</summary><pre>${test.exchanges}</pre></details></#if>
</details>
</#macro>
<#macro link id text><#local e = entries[id]><a href="#${id}" title="${id}: ${e.requirement.text}" aria-label="${id}: ${e.state}">${text}</a></#macro>
<@p.page "Conformance test report: ${run.product.name} ${run.product.version}" print>
<h1>Conformance test report</h1>
<p class="quiet">${run.product.name} ${run.product.version}<#if run.product.supplier??>, supplied by ${run.product.supplier}</#if>; tested ${run.started[0..9]}</p>
<#assign roles = claims.role![]>
<div class="verdict ${(run.partial && run.verdict == "conforms")?then("partial", run.verdict)}" id="verdict">
<#if run.verdict == "conforms">
<strong>${run.partial?then("! Partial run: no test failed", "✓ Conforms")}<#if !run.partial && roles?size lt 13>, in ${roles?size} of 13 roles</#if></strong>
<p>The product passed every applicable test that was run. The verdict covers what it claims, below, and nothing else.</p>
<#elseif run.verdict == "does-not-conform">
<strong>✗ Does not conform</strong>
<#assign failed = entries?values?filter(e -> e.state == "fail")>
<p><#if failed?has_content>${failed?size} requirement${(failed?size == 1)?then(" is", "s are")} not met: <#list failed[0..*8] as e><a href="#${e.requirement.id}">${e.requirement.id}</a><#sep>, </#list><#if failed?size gt 8> and more</#if>.</#if>
<#if run.staticReview?has_content>The claims contradict themselves; see the static review.</#if></p>
<#else>
<strong>? No verdict</strong>
<p>No test ran, or one could not be finished. See the observations.</p>
</#if>
<#if run.partial><p><b>This run is partial, and certifies nothing.</b> <#if run.settings.tags??>It was filtered by: ${run.settings.tags}<#else>It was cut short.</#if></p></#if>
</div>
<table class="wide">
<thead><tr><th>Recommendation</th><th>Status</th><th>Roles claimed</th><th>Roles not claimed</th><th>Requirements</th></tr></thead>
<#list scopes as scope>
<tr><th scope="row">${run.suite.editions[scope?index]!scope.recommendation}</th><td><b>${scope.status?cap_first}</b></td><td>${scope.claimed?join(", ", "none")}</td><td>${scope.unclaimed?join(", ", "none")}</td>
<td><#list verdicts + ["open"] as v><#if scope.requirements[v]??><span class="badge ${v}">${p.signs[v]} ${scope.requirements[v]} ${v?replace("-", " ")}</span> </#if></#list></td></tr>
</#list>
</table>
<#if !print>
<nav aria-label="Sections"><a href="#identification">Identification</a> <a href="#status">Status</a> <a href="#static">Static summary</a> <a href="#dynamic">Dynamic summary</a> <a href="#tables">Tables</a> <a href="#review">Static review</a> <a href="#campaign">Test campaign</a> <a href="#observations">Observations</a></nav>
</#if>

<h2 id="identification">1 Identification</h2>
<table class="facts wide">
<tr><th scope="row">Product</th><td>${run.product.name} ${run.product.version}</td></tr>
<tr><th scope="row">Supplier</th><td>${run.product.supplier!"not stated"}</td></tr>
<tr><th scope="row">Adapter</th><td>${run.settings.adapter}</td></tr>
<tr><th scope="row">Suite</th><td>isdn-tck ${run.suite.version}, digest ${run.suite.digest}</td></tr>
<tr><th scope="row">Editions</th><td>${run.suite.editions?join("; ")}</td></tr>
<tr><th scope="row">Date</th><td>${run.started?replace("T", " ")?replace("Z", " UTC")}</td></tr>
<tr><th scope="row">Settings</th><td>${run.settings.strict?then("A should that is not met is a failure.", "A should that is not met is a warning.")}<#if run.settings.explore gt 0> ${run.settings.explore} generated cases, from seed ${run.settings.seed}.</#if><#if run.settings.data?has_content> Imported: ${run.settings.data?join(", ")}.</#if></td></tr>
<tr><th scope="row">Limits and reservations</th><td>This is not an ITU certification. It covers only the editions above, read from their French texts without the figures; where the text is unclear, section 7 gives our reading. The answers came through an adapter, and nothing here proves that they came from the named product. Passing a finite set of tests does not prove that a product is free of faults.</td></tr>
</table>

<h2 id="status">2 Conformance status</h2>
<p><#if run.verdict == "does-not-conform">This assessment has shown that the product does not conform to the Recommendations as it claims to.
<#elseif run.verdict == "conforms" && !run.partial>This assessment has found no way in which the product fails to conform to the Recommendations, in the roles and with the options that it claims.
<#else>This assessment has not established whether the product conforms.</#if></p>

<h2 id="static">3 Static conformance summary</h2>
<p>These claims come from ${run.settings.pics???then("the supplier's PICS, which this folder holds", "the adapter")}. They ${run.staticReview?has_content?then("are not", "are")} consistent with one another.</p>
<table class="facts wide">
<#list {"role": "Roles", "exchange": "Exchanges", "service": "Services", "supplementary": "Supplementary services", "facility": "Facilities", "mechanism": "Mechanisms", "option": "Options", "always-on": "Always on"} as kind, heading>
<tr><th scope="row">${heading}</th><td>${(claims[kind]![])?join(", ", "none")}</td></tr>
</#list>
</table>

<h2 id="dynamic">4 Dynamic conformance summary</h2>
<table>
<thead><tr><th>Tests</th><#list verdicts as v><th><@p.badge v/></th></#list></tr></thead>
<#list counts as origin, count><tr><th scope="row">${origin?cap_first}</th><#list verdicts as v><td class="number">${count[v]!0}</td></#list></tr></#list>
</table>
<#if problems?has_content>
<h3>Tests that did not pass</h3>
<#if print>
<#list problems[0..*limit] as test>
<div class="problem"><p><@p.badge test.verdict/> <span class="id">${test.id}</span> ${test.title}<#if test.known> (known failure)</#if></p><@facts test/></div>
</#list>
<#else>
<ul><#list problems[0..*limit] as test><li><@p.badge test.verdict/> <a class="id" href="#t-${test.id}">${test.id}</a> <#if test.reason??>${test.reason}<#else>allowed: ${test.expected!""}; answered: ${test.got!""}</#if></li></#list></ul>
</#if>
<#if problems?size gt limit><p>And ${problems?size - limit} more; ${print?then("results.xlsx lists them all", "the test campaign below has them all")}.</p></#if>
</#if>
<h3 id="tables">The tables of the Recommendations, cell by cell</h3>
<p><#list ["pass", "fail", "warning", "error", "not-applicable", "open"] as v><@p.badge v/> </#list></p>
<p>A sign is the verdict on the product for that cell, not what the cell says. An empty cell is blank in the table. An open one gets no verdict from the text.</p>
<div class="grids">
<#assign shown = grids?filter(g -> !print || g.rows?filter(r -> r.cells?filter(id -> id?has_content && entries[id].state != "not-applicable" && entries[id].state != "open")?has_content)?has_content)>
<#if shown?size lt grids?size><p>A table in which no cell applies to this product is left out.</p></#if>
<#list shown as grid>
<div class="grid${(grid.columns?size gt 8)?then(" broad", "")}">
<h3>${grid.title}</h3>
<table>
<thead><tr><th></th><#list grid.columns as column><th scope="col">${column}</th></#list></tr></thead>
<#list grid.rows as row>
<tr><th scope="row">${row.label}</th><#list row.cells as id><#if id?has_content><td class="${entries[id].state}"><@link id p.signs[entries[id].state]/></td><#else><td></td></#if></#list></tr>
</#list>
</table>
<#list grid.notes><p><#items as id><span class="badge ${entries[id].state}"><@link id p.signs[entries[id].state] + " " + id?keep_after("-")?keep_after("-")/></span> </#items></p></#list>
</div>
</#list>
</div>

<h2 id="review">5 Static conformance review</h2>
<#list run.staticReview><ul><#items as line><li><@p.badge "fail"/> ${line}</li></#items></ul><#else><p>No claim lacks its prerequisite.</p></#list>

<h2 id="campaign">6 Test campaign</h2>
<#if print>
<#assign tested = entries?values?filter(e -> e.state != "not-applicable" && e.state != "open")>
<p>The ${tested?size} requirements that applied. index.html holds each test with its evidence.</p>
<#list tested?chunk(100) as part>
<table class="wide long">
<thead><tr><th style="width: 27%">Requirement</th><th style="width: 7%">Level</th><th>What is required</th><th style="width: 6%">Tests</th><th style="width: 13%">Verdict</th></tr></thead>
<#list part as e><tr id="${e.requirement.id}"><td>${e.requirement.id}</td><td>${e.requirement.level}</td><td>${e.requirement.text}</td><td class="number">${e.tests?filter(t -> t.verdict != "not-applicable")?size}</td><td><@p.badge e.state/></td></tr></#list>
</table>
</#list>
<#list entries?values?filter(e -> e.state == "not-applicable")><h3>Not applicable</h3><p class="long"><#items as e>${e.requirement.id}<#sep>, </#items>.</p></#list>
<#else>
<div id="filter" role="search">
<label>Search (/) <input id="search" type="search"/></label>
<label>Show <select id="state"><option value="">all</option><option value="fail warning error inconclusive">all that did not pass</option><#list verdicts + ["open"] as v><option>${v}</option></#list></select></label>
<span id="shown" aria-live="polite"></span>
</div>
<#list entries as id, e>
<details class="entry" id="${id}" data-state="${e.state}"><summary><@p.badge e.state/> <span class="id">${id}</span> <span class="quiet">${e.requirement.recommendation} ${e.requirement.clause}, ${e.requirement.level}</span> ${e.requirement.text}</summary>
<#list e.requirement.readings as reading><p class="quiet">Our reading: ${reading}</p></#list>
<#if !e.tests?has_content><p>${(e.requirement.reason!"")?cap_first}.</p></#if>
<#list e.tests as test><@evidence test/></#list>
<#list extras?filter(t -> t.requirements?seq_contains(id))[0..*10]><p>Also broken in: <#items as test><a href="#t-${test.id}">${test.id}</a> </#items></p></#list>
</details>
</#list>
<#list extras>
<h3>Imported and generated cases</h3>
<p>These stand apart from the suite. One that fails counts against the product; those that pass prove no requirement.</p>
<#items as test><@evidence test "entry"/></#items>
</#list>
</#if>

<h2 id="observations">7 Observations</h2>
<#list run.observations><ul><#items as line><li>${line}</li></#items></ul><#else><p>Nothing unusual happened during the run.</p></#list>
<h3>Open requirements</h3>
<p>The text gives no verdict on these, so they are never counted as passed.</p>
<ul><#list entries?values?filter(e -> e.state == "open") as e><li><span class="id">${e.requirement.id}</span> ${e.requirement.text}</li></#list></ul>
<h3>Our readings of the text</h3>
<ul><#list readings as text, clauses><li><b>${clauses?join(", ")}.</b> ${text}</li></#list></ul>
<#if !print><script>
<#include "report.js" parse=false>
</script></#if>
</@p.page>
