<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.concgt</groupId>
    <artifactId>concgt</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>concgt-bench</artifactId>
  <description>The plan-test-decode loop, Monte Carlo evaluation and benchmarks.</description>

  <properties>
    <siblings.allowed>true</siblings.allowed>
    <jmh.version>1.37</jmh.version>
    <!-- No other module is built meanwhile. -->
    <forkCount>2</forkCount>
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
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <version>2.3.6</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- For bench/run: generates JMH's harness. -->
    <profile>
      <id>jmh</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
