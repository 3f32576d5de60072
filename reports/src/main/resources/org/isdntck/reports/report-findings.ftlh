<#-- Each requirement that was not met, and then the tests that say nothing of any requirement. -->
<#list run.staticReview>
  <h3>The claims do not pass the static review</h3>
  <ul><#items as line><li><@p.badge "fail"/> ${line}</li></#items></ul>
</#list>
<#list complaints[0..*limit] as one>
  <div class="finding ${one.verdict}-edge">
    <h3>
      Finding ${one?counter}: ${one.source},
      ${(one.verdict == "fail")?then("not met", "advice not followed")}
    </h3>
    <p>The product was asked: <#list one.situation?split("\n") as line>${line}<#sep><br/></#list></p>
    <p><b>${one.required}</b> ${one.done}</p>
    <#list one.calls as call><p class="quiet">On the wire, ${call}.</p></#list>
    <p class="quiet">What should happen, in our words: ${one.rule}</p>
    <#list one.grounds as ground><p class="quiet">It rests on ${ground}</p></#list>
    <p class="quiet">
      Requirement <a class="id" href="#${one.id}">${one.id}</a>. Shown by
      <#if one.tests gt 1>${one.tests} tests, such as<#else>the test</#if> <code>${one.test}</code>.
    </p>
  </div>
</#list>
<#if complaints?size gt limit><p>And ${complaints?size - limit} more, which results.xlsx lists.</p></#if>
<#assign others = problems?filter(test ->
    test.verdict == "error" || test.verdict == "inconclusive" || !test.requirements?has_content)>
<#list others[0..*limit]>
  <h3>Tests that could not be finished, and other warnings</h3>
  <#items as test>
    <div class="problem"><p><@p.badge test.verdict/> <@named test/></p><@facts test/></div>
  </#items>
</#list>
<#if others?size gt limit><p>And ${others?size - limit} more, which results.xlsx lists.</p></#if>
<#if !problems?has_content && !run.staticReview?has_content><p>No test found anything wrong.</p></#if>
