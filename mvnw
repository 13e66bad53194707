#!/bin/sh
# Runs the Maven version that the build is tested with, since Tycho needs 3.9 or later.
# Whatever mvn is installed fetches it once, so its mirror and proxy settings apply.
set -eu

version=3.9.16
store="${MAVEN_USER_HOME:-$HOME/.m2}/geocumul"
maven_home="$store/apache-maven-$version"

if [ ! -d "$maven_home" ]; then
  if ! command -v mvn >/dev/null; then
    echo "mvnw: install Maven (any 3.x); it is needed once, to fetch Maven $version." >&2
    exit 1
  fi
  mkdir -p "$store"
  download=$(mktemp -d "$store/download.XXXXXX")
  # Away from the project, whose .mvn/extensions.xml an older Maven cannot load.
  (
    cd "$download"
    mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" \
      -DoutputDirectory="$download" >&2
    tar -xzf "apache-maven-$version-bin.tar.gz"
  )
  [ -d "$maven_home" ] || mv "$download/apache-maven-$version" "$maven_home"
  rm -rf "$download"
fi

exec "$maven_home/bin/mvn" "$@"
