<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.haccle4j</groupId>
    <artifactId>haccle4j-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>haccle4j-plan</artifactId>
  <description>From HIR to the plan that engines run.</description>
  <properties>
    <module.name>org.haccle4j.internal.plan</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.haccle4j</groupId>
      <artifactId>haccle4j-hir</artifactId>
    </dependency>
    <dependency>
      <groupId>org.haccle4j</groupId>
      <artifactId>haccle4j-harpoon</artifactId>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The fixtures are shared as sources, since a build that skips tests makes no test jar. -->
              <compileSourceRoots>
                <root>${project.basedir}/src/test/java</root>
                <root>${project.basedir}/../hir/src/fixtures/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
