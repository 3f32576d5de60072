<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isdntck</groupId>
    <artifactId>isdn-tck-parent</artifactId>
    <version>1.5.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>isdn-tck-releases</artifactId>
  <description>Each release's own code, which judges the reports that it wrote.</description>
  <dependencies>
    <!-- Releases 1.1.0 and 1.2.0 read the capture of a live report with it. -->
    <dependency>
      <groupId>io.pkts</groupId>
      <artifactId>pkts-sip</artifactId>
      <version>3.0.18</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
  <build>
    <resources>
      <resource>
        <directory>.</directory>
        <targetPath>org/isdntck/releases</targetPath>
        <includes>
          <include>index.tsv</include>
          <include>*.jar</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
