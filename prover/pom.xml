<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>ndprove</groupId>
    <artifactId>ndprove-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ndprove-prover</artifactId>
  <description>Proof steps, the search for proofs and counterexamples, and the filling of holes</description>

  <dependencies>
    <dependency>
      <groupId>ndprove</groupId>
      <artifactId>ndprove-language</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
