<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.haccle4j</groupId>
    <artifactId>haccle4j-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>haccle4j-benchmarks</artifactId>
  <description>Measures circuits and compile times, and compares them with MP-SPDZ's.</description>
  <properties>
    <module.name>org.haccle4j.internal.benchmarks</module.name>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <suites>programs</suites>
  </properties>
  <dependencies>
    <!-- For the intake's client. The compiler and the servers run in processes of their own. -->
    <dependency>
      <groupId>org.haccle4j</groupId>
      <artifactId>haccle4j-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.haccle4j</groupId>
      <artifactId>haccle4j-codegen</artifactId>
    </dependency>
    <dependency>
      <groupId>org.haccle4j</groupId>
      <artifactId>haccle4j-runtime</artifactId>
    </dependency>
  </dependencies>
  <build>
    <finalName>benchmarks</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifest>
              <mainClass>org.haccle4j.internal.benchmarks.Benchmarks</mainClass>
            </manifest>
            <!-- The fhe suite starts the roles through the runtime. -->
            <manifestEntries>
              <Class-Path>../../cli/target/haccle4j.jar</Class-Path>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
