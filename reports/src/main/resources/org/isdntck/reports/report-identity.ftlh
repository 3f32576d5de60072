<#-- The items of ISO/IEC 17025, 7.8.2.1. -->
<#assign lab = run.settings.laboratory!{}>
<#assign asked = run.profiles?filter(profile -> profile.asked)?map(profile -> profile.name)>
<#assign rows = {
  "Report": id,
  "Laboratory's reference": lab.reference!"",
  "Product": "${run.product.name} ${run.product.version}",
  "Supplier": run.product.supplier!"not stated",
  "Customer": lab.customer!"not stated",
  "Laboratory": lab.laboratory!"not stated",
  "Place of testing": lab.place!"not stated",
  "Received": lab.received!"not stated",
  "Tested": run.started?replace("T", " ")?replace("Z", " UTC"),
  "Issued": lab.issued!"not stated",
  "Authorised by": lab.authoriser!"not stated",
  "Profile asked for": asked?has_content?then(asked, run.settings.profiles)?join(", "),
  "Link to the product": run.settings.adapter,
  "Method": "isdn-tck ${run.suite.version}, digest ${run.suite.digest}",
  "Editions": run.suite.editions?join("; "),
  "Filter on the tests": run.settings.tags!"",
  "Imported": run.settings.data?join(", "),
  "Random cases": (run.settings.explore gt 0)?then("${run.settings.explore}, from seed ${run.settings.seed}", ""),
  "Going against advice is": run.settings.strict?then("a failure", "a warning")
}>
<table class="facts wide">
  <#list rows as name, value>
    <#if value?has_content><tr><th scope="row">${name}</th><td><bdi>${value}</bdi></td></tr></#if>
  </#list>
</table>
<p>
  The results relate only to the item that was tested, and to the editions above. We read those in French and without
  their figures; where a text is unclear, section 7 gives our reading. E.164 of 1988 is superseded: the edition in force
  is that of 2026, and it was not tested.
  <#if run.settings.live??>The signalling of every call is in switch/signalling.pcap.</#if>
</p>
<#list run.observations + run.notes>
  <h3>Remarks that the run recorded</h3>
  <ul><#items as line><li><bdi>${line}</bdi></li></#items></ul>
</#list>
