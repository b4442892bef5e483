<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.concgt</groupId>
    <artifactId>concgt</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>concgt-bench</artifactId>
  <description>The plan-test-decode loop, Monte Carlo evaluation and benchmarks.</description>

  <properties>
    <siblings.allowed>true</siblings.allowed>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.concgt</groupId>
      <artifactId>concgt-encoder</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.concgt</groupId>
      <artifactId>concgt-oracle-sim</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.concgt</groupId>
      <artifactId>concgt-decoder</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
