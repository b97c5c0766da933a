<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ndprove</groupId>
    <artifactId>ndprove-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ndprove-prelude</artifactId>
  <description>The library, in the object language</description>

  <build>
    <resources>
      <resource>
        <directory>src/main/agda</directory>
        <targetPath>ndprove/prelude</targetPath>
        <includes>
          <include>**/*.agda</include>
        </includes>
      </resource>
    </resources>
  </build>
</project>
