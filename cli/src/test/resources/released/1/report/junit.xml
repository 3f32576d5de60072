<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="isdn-tck: isdn-tck seeded E164-3.3-max/one-more" tests="3" failures="1" errors="0" skipped="0" timestamp="2026-12-19T00:29:25">
<testcase classname="E164.3_3" name="E164-3.3-max/15" time="0.017"></testcase>
<testcase classname="E164.3_3" name="E164-3.3-max/16" time="0.012">
<failure message="expected not valid, got valid">FAIL E164-3.3-max (E.164 3.3, must)
  test      E164-3.3-max/16 4930231250000000 is not valid
  sent      number 4930231250000000 (16 characters)
  expected  not valid
  got       valid</failure></testcase>
<testcase classname="Q85.Figure 6-3" name="Q85-F6.3-a/direct" time="0.061"></testcase></testsuite>
