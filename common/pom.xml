<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.crest</groupId>
    <artifactId>crest-parent</artifactId>
    <version>1.2.0</version>
  </parent>
  <artifactId>crest-common</artifactId>
  <name>Crest common</name>
  <description>The mathematics: sequences, families, kernels and tallies</description>

  <dependencies>
    <dependency>
      <groupId>com.github.wendykierp</groupId>
      <artifactId>JTransforms</artifactId>
      <version>3.2</version>
      <exclusions>
        <!-- Only a test helper of JLargeArrays uses it. -->
        <exclusion>
          <groupId>junit</groupId>
          <artifactId>junit</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- Its Gaussian samples are part of published results. TrialsTest pins them. -->
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-rng-sampling</artifactId>
      <version>1.6</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-statistics-distribution</artifactId>
      <version>1.2</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
      <version>1.15.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/kernel/Vector*.java</exclude>
              </excludes>
            </configuration>
          </execution>
          <!-- Compiled apart, because javac always warns about an incubator module. -->
          <execution>
            <id>vector</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/kernel/Vector*.java</include>
              </includes>
              <failOnWarning>false</failOnWarning>
              <compilerArgs combine.children="append">
                <arg>${vector.module}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Threads, not forks, so that the JVM compiles the kernels only once. More than two
               might not fit the heap. -->
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.default = concurrent
              junit.jupiter.execution.parallel.config.strategy = fixed
              junit.jupiter.execution.parallel.config.fixed.parallelism = 2
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Tests tagged `kernel` run again at narrower vectors and without the vector module. -->
    <profile>
      <id>slow</id>
      <properties>
        <crest.widest-is-256>false</crest.widest-is-256>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>vector-256</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>kernel</groups>
                  <argLine>${test.jvm} ${vector.module} -XX:MaxVectorSize=32</argLine>
                  <skip>${crest.widest-is-256}</skip>
                  <reportNameSuffix>256</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>vector-128</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>kernel</groups>
                  <argLine>${test.jvm} ${vector.module} -XX:MaxVectorSize=16</argLine>
                  <reportNameSuffix>128</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>scalar</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>kernel</groups>
                  <argLine>${test.jvm} -Dexpect.scalar=true</argLine>
                  <reportNameSuffix>scalar</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
