<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.isdntck</groupId>
    <artifactId>isdn-tck-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>isdn-tck-runner</artifactId>
  <description>Runs the features with Cucumber on the JUnit Platform against an adapter.</description>

  <dependencies>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-steps</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-features</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-record</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.isdntck</groupId>
      <artifactId>isdn-tck-reference</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.cucumber</groupId>
      <artifactId>cucumber-junit-platform-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
