<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.concgt</groupId>
    <artifactId>concgt</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>concgt-decoder</artifactId>
  <description>Lab results, decoders and the report.</description>

  <dependencies>
    <dependency>
      <groupId>org.concgt</groupId>
      <artifactId>concgt-common</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
