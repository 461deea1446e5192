<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.haccle4j</groupId>
    <artifactId>haccle4j-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>haccle4j-hir</artifactId>
  <description>HIR, its passes, its lowering to bits and its simulator.</description>
  <properties>
    <module.name>org.haccle4j.internal.hir</module.name>
  </properties>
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
