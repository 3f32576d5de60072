<#-- Every requirement and test, by Recommendation and clause. Clauses with a problem come first. -->
<#assign ordered = clauses?filter(clause -> clause.hasProblems) + clauses?filter(clause -> !clause.hasProblems)>
<#macro requirements applying>
  <#list ordered?filter(clause -> clause.requirements?filter(id -> applied(id) == applying)?has_content) as clause>
    <section class="clause">
      <h3>${clause.recommendation} ${clause.name}</h3>
      <#list clause.requirements?filter(id -> applied(id) == applying) as id>
        <#assign e = entries[id]>
        <details class="entry" id="${id}" data-state="${e.state}">
          <summary>
            <@p.badge e.state/> <span class="id">${id}</span> <span class="quiet">${e.requirement.level}</span>
            ${e.requirement.text}
          </summary>
          <#list e.requirement.readings as reading><p class="quiet">Our reading: ${reading}</p></#list>
          <#if !e.tests?has_content && e.requirement.reason??><p>${e.requirement.reason?cap_first}.</p></#if>
          <#list e.tests as test><@evidence test/></#list>
          <#assign own = e.tests?map(t -> t.id)>
          <#list problems?filter(t -> t.requirements?seq_contains(id) && !own?seq_contains(t.id))[0..*10]>
            <p>Also broken in: <#items as test><a href="#t-${test.id}">${test.id}</a> </#items></p>
          </#list>
        </details>
      </#list>
    </section>
  </#list>
</#macro>
<#if print>
  <p>
    The ${entries?keys?filter(applied)?size} requirements that applied. index.html holds each test with its evidence.
  </p>
  <#list ordered?filter(clause -> clause.requirements?filter(applied)?has_content)?chunk(12) as part>
    <table class="wide long">
      <thead>
        <tr>
          <th style="width: 27%">Requirement</th>
          <th style="width: 7%">Level</th>
          <th>What should happen</th>
          <th style="width: 6%">Tests</th>
          <th style="width: 14%">Verdict</th>
        </tr>
      </thead>
      <#list part as clause>
        <tr><th colspan="5">${clause.recommendation} ${clause.name}</th></tr>
        <#list clause.requirements?filter(applied) as id>
          <#assign e = entries[id]>
          <tr id="${id}">
            <td>${id}</td>
            <td>${e.requirement.level}</td>
            <td>${e.requirement.text}</td>
            <td class="number">${e.ran}</td>
            <td><@p.badge e.state/></td>
          </tr>
        </#list>
      </#list>
    </table>
  </#list>
  <#list entries?values?filter(e -> e.state == "not-applicable" && e.requirement.level == "must" && isClaimed(e))>
    <h3>Binding requirements of the claimed functions that were not tested</h3>
    <ul class="long">
      <#items as e><li><span class="id">${e.requirement.id}</span> ${e.requirement.text}</li></#items>
    </ul>
  </#list>
<#else>
  <div id="filter" role="search">
    <label>Search (/) <input id="search" type="search"/></label>
    <label>
      Show
      <select id="state">
        <option value="">all</option>
        <option value="fail warning error inconclusive">all that did not pass</option>
        <#list states as v><option>${v}</option></#list>
      </select>
    </label>
    <span id="shown" aria-live="polite"></span>
  </div>
  <@requirements true/>
  <details id="left-out">
    <summary>The requirements that did not apply, or are open</summary>
    <@requirements false/>
  </details>
  <#list extras>
    <h3>Imported and generated cases</h3>
    <p>
      These stand apart from the suite. One that fails counts against the product; those that pass prove no
      requirement.
    </p>
    <#items as test><@evidence test "entry"/></#items>
  </#list>
</#if>
