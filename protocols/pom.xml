<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.haccle4j</groupId>
    <artifactId>haccle4j-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>haccle4j-protocols</artifactId>
  <description>Links, oblivious transfer, and the executor that runs a plan on yao or gmw.</description>
  <properties>
    <module.name>org.haccle4j.internal.protocols</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.haccle4j</groupId>
      <artifactId>haccle4j-plan</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bouncycastle</groupId>
      <artifactId>bcprov-jdk18on</artifactId>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
