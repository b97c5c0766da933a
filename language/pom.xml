<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ndprove</groupId>
    <artifactId>ndprove-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ndprove-language</artifactId>
  <description>From Agda text to the kernel: syntax, elaboration, imports and limits</description>

  <dependencies>
    <dependency>
      <groupId>ndprove</groupId>
      <artifactId>ndprove-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>ndprove</groupId>
      <artifactId>ndprove-prelude</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.vavr</groupId>
      <artifactId>vavr</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <executions>
          <execution>
            <id>compile-prelude</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>ndprove.load.PreludeCompiler</mainClass>
              <arguments>
                <argument>${project.basedir}/../prelude/src/main/agda</argument>
                <argument>${project.build.outputDirectory}</argument>
                <argument>${project.basedir}/../kernel/target/classes</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
