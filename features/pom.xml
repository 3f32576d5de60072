<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isdntck</groupId>
    <artifactId>isdn-tck-parent</artifactId>
    <version>1.5.0</version>
  </parent>

  <artifactId>isdn-tck-features</artifactId>
  <description>The Gherkin and the requirement catalogue.</description>

  <build>
    <resources>
      <resource>
        <directory>.</directory>
        <targetPath>org/isdntck/features</targetPath>
        <includes>
          <include>*.tsv</include>
          <include>*.txt</include>
          <include>e1*/*.feature</include>
          <include>q85/*.feature</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
