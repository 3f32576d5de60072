<#-- What every page shares. The markup is also well-formed XML, which the PDF renderer needs. -->
<#assign signs = {
  "pass": "✓",
  "partly-tested": "◐",
  "fail": "✗",
  "warning": "!",
  "error": "?",
  "inconclusive": "?",
  "not-applicable": "–",
  "open": "○"
}>
<#macro badge state><span class="badge ${state}">${signs[state]} ${state?replace("-", " ")}</span></#macro>
<#macro spoken state print><#if !print><span class="spoken">${state?replace("-", " ")}</span></#if></#macro>
<#macro page title print=false>
  <#if !print><!DOCTYPE html></#if>
  <html lang="en">
    <head>
      <meta charset="utf-8"/>
      <meta name="viewport" content="width=device-width, initial-scale=1"/>
      <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:"/>
      <meta name="description" content="${title}"/>
      <title>${title}</title>
      <style>
        <#include "page.css" parse=false>
        <#include print?then("pdf.css", "screen.css") parse=false>
      </style>
    </head>
    <body>
      <#if print><#nested><#else><main><#nested></main></#if>
    </body>
  </html>
</#macro>
