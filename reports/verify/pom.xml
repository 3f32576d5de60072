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

  <artifactId>isdn-tck-verify</artifactId>
  <description>Proves what a report says, with the code of the release that wrote it.</description>

  <dependencies>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-releases</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-cases</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
