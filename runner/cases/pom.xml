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

  <artifactId>isdn-tck-cases</artifactId>
  <description>A user's files as part of a run: imported cases as Gherkin, and the PICS.</description>

  <dependencies>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-inputs</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-reference</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-runner</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-live</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
