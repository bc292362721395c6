#!/bin/sh
# Usage: fetch-suites.sh FOLDER PACKAGE... Unpacks the upstream sources of Debian's packages.
# apt's own settings stay as they are.
set -eu
mkdir -p "$1/.apt/sources" "$1/.apt/lists/partial"
cd "$1"
shift
if [ -f /etc/apt/sources.list.d/debian.sources ]; then
  sed 's/^Types: .*/Types: deb-src/' /etc/apt/sources.list.d/debian.sources >.apt/sources/debian.sources
else
  sed -n 's/^deb /deb-src /p' /etc/apt/sources.list >.apt/sources/debian.list
fi
apt="apt-get -qq -o Dir::Etc::SourceList=/dev/null -o Dir::Etc::SourceParts=$PWD/.apt/sources
  -o Dir::State::Lists=$PWD/.apt/lists -o Dir::Cache=$PWD/.apt -o APT::Sandbox::User=$(id -un)"
$apt update
for package; do
  (cd .apt && $apt source --tar-only "$package")
  rm -rf "$package"
  mkdir "$package"
  tar -xf .apt/"$package"_*.orig.tar.* -C "$package" --strip-components=1 --no-same-owner
done
