<#import "page.ftlh" as p>
<#assign groups = {
  "proved": "What was proved",
  "NOT PROVED": "What was not proved",
  "key": "Keys",
  "corrected": "Tests that have been corrected since",
  "note": "Notes"
}>
<@p.page "Verification of report ${id}">
  <h1>Verification of report ${id}</h1>
  <p>
    On ${date}, isdn-tck ${release} checked the original report on <bdi>${product}</bdi>. Its verdict is:
    <b>${verdict}</b>. <a href="index.html">The report in this folder</a> was then written afresh from the checked
    record. The statements below are about the original's files.
  </p>
  <p>Trust this page only if you ran <code>isdn-tck verify</code> yourself, or trust whoever did.</p>
  <#list groups as label, heading>
    <#list statements?filter(one -> one.label == label)>
      <h2>${heading}</h2>
      <ul><#items as one><li>${one.text?cap_first}</li></#items></ul>
    </#list>
  </#list>
</@p.page>
