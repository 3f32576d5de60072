<?xml version="1.0" encoding="UTF-8"?>
<!-- Allure has Tika sniff every attachment. With Tika's full list that takes longer than all the rest of the report, and we attach only these two kinds. -->
<mime-info>
  <mime-type type="text/plain">
    <glob pattern="*.txt"/>
  </mime-type>
  <mime-type type="image/svg+xml">
    <sub-class-of type="text/plain"/>
    <glob pattern="*.svg"/>
  </mime-type>
</mime-info>
