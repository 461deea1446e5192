<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.haccle4j</groupId>
    <artifactId>haccle4j-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>haccle4j-annotations</artifactId>
  <description>The annotations that mark a secure computation.</description>
  <properties>
    <module.name>org.haccle4j.annotations</module.name>
    <module.open>false</module.open>
    <japicmp.skip>false</japicmp.skip>
  </properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.moditect</groupId>
        <artifactId>moditect-maven-plugin</artifactId>
      </plugin>
    </plugins>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.github.siom79.japicmp</groupId>
          <artifactId>japicmp-maven-plugin</artifactId>
          <configuration>
            <parameter>
              <!-- japicmp calls a new element abstract even if it has a default. One without a
                   default fails to compile the compatibility check's application. -->
              <overrideCompatibilityChangeParameters>
                <overrideCompatibilityChangeParameter>
                  <compatibilityChange>METHOD_ABSTRACT_ADDED_TO_CLASS</compatibilityChange>
                  <binaryCompatible>true</binaryCompatible>
                  <sourceCompatible>true</sourceCompatible>
                  <semanticVersionLevel>MINOR</semanticVersionLevel>
                </overrideCompatibilityChangeParameter>
              </overrideCompatibilityChangeParameters>
            </parameter>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
