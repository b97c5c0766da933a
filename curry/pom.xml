<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ndprove</groupId>
    <artifactId>ndprove-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ndprove-curry</artifactId>
  <description>Reading, typing, running, translating and verifying Curry</description>

  <dependencies>
    <dependency>
      <groupId>ndprove</groupId>
      <artifactId>ndprove-prover</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.13.2</version>
    </dependency>
  </dependencies>
</project>
