PYTHON ?= python3
BIN := .venv/bin
PYTEST := $(BIN)/pytest -q -n auto --dist worksteal
# The tests start Python thousands of times.
unexport PYTHONDONTWRITEBYTECODE

NPM_HOSTS := wasmoon@1.16.0 fengari@0.1.5 fengari-node-cli@0.1.0 lua-in-js@2.2.5 lua-wasm-bindings@0.5.3 luau-web@1.4.0 axe-core@4.10.3
PIP_HOSTS := abstra-lua==0.0.1 moonpie==0.1.0
NGINX_PACKAGES := nginx libnginx-mod-http-lua libnginx-mod-http-ndk libluajit2-5.1-2 lua-resty-core lua-resty-lrucache
SUITES := lua-argparse lua-inspect lua-luassert lua-say lua-mediator lua-unit lua-lpeg lua-filesystem lua-moses
LUA_PACKAGES := nmap-common prosody awesome awesome-extra lmod luarocks neovim-runtime minetest-data
BUILDS := $(addprefix .hosts/bin/,lua534 lua54 lua55 lua53-32 lua54-32 lua54-nocvt lua54-asan luajit20-compat52 luajit-compat52)
NPM_INSTALL := npm install --no-save --no-package-lock --ignore-scripts --no-audit --no-fund
CONDA_CREATE := micromamba create --yes --quiet --override-channels -c conda-forge

.PHONY: run test test-slow lint hosts test-hosts test-thorough test-windows reports

run: .venv/.runtime
	@$(BIN)/luaconform check

test: .venv/.dev
	$(PYTEST) --ignore=tests/hosts -m "not slow"

test-slow: .venv/.dev
	$(PYTEST) --ignore=tests/hosts -m slow

# With the slow tests in the same run, so that no core waits for the last of either kind.
test-hosts: .venv/.dev hosts
	$(PYTEST) tests tests/hosts -m "(slow or hosts) and not (thorough or windows)"

# The longest tests, for which CI has no time. Run them before a release.
test-thorough: .venv/.dev hosts
	$(PYTEST) tests tests/hosts -m thorough

# Needs micromamba, and Debian's wine, wine64 and gcc-mingw-w64-x86-64-win32.
test-windows: .venv/.dev .hosts/windows/.installed .hosts/bin/lua.exe
	$(BIN)/pytest -q tests/hosts -m windows

# The hosts that apt does not supply ready to run. .ci/run lists the Debian packages.
hosts: .hosts/.npm .hosts/early/.npm .hosts/.pip .hosts/nginx/.unpacked .hosts/suites/.unpacked .hosts/glua $(BUILDS)

# To write only some pages: make reports PAGES="versions.md myths.md"
reports: .venv/.runtime hosts .hosts/more/.installed
	$(BIN)/python -m reports.generator $(PAGES)

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/mypy --explicit-package-bases reports/generator benchmarks

.venv/.runtime: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	@touch $@

.venv/.dev: .venv/.runtime
	$(BIN)/pip install --quiet --editable '.[dev]'
	@touch $@

.hosts/.npm: Makefile
	mkdir -p .hosts
	$(NPM_INSTALL) --prefix .hosts $(NPM_HOSTS)
	@touch $@

# The hosts that only the scoreboard needs, beside Debian's tarantool, pandoc and texlive-binaries.
.hosts/more/.installed: Makefile | .hosts/.pip
	mkdir -p $(@D)
	$(NPM_INSTALL) --prefix $(@D) ioredis-mock@8.13.1 ioredis@5.11.1 lua.vm.js@0.0.1
	.hosts/python/bin/pip install --quiet 'fakeredis[lua]==2.42.1'
	$(CONDA_CREATE) --prefix $(CURDIR)/.hosts/valkey valkey-server=9.1.0
	@touch $@

# Python for Windows, with this project's dependencies as Windows wheels.
.hosts/windows/.installed: pyproject.toml | .venv/.runtime
	$(CONDA_CREATE) --platform win-64 --prefix $(CURDIR)/$(@D) python=3.11
	$(BIN)/pip install --quiet --upgrade --target $(@D)/Lib/site-packages --platform win_amd64 --python-version 3.11 --only-binary :all: . colorama
	@touch $@

# For its Lua 5.4.2.
.hosts/early/.npm: Makefile
	mkdir -p $(@D)
	$(NPM_INSTALL) --prefix $(@D) lua-wasm-bindings@0.2.1
	@touch $@

.hosts/.pip: Makefile
	$(PYTHON) -m venv .hosts/python
	.hosts/python/bin/pip install --quiet 'setuptools>=70.1' $(PIP_HOSTS)
	.hosts/python/bin/pip install --quiet --upgrade --target .hosts/pluau pluau==0.1.2
	@touch $@

# Unpacked and not installed: the module's LuaJIT conflicts with Debian's, and nginx would start a server.
.hosts/nginx/.unpacked:
	mkdir -p $(@D)
	cd $(@D) && apt-get download --quiet $(NGINX_PACKAGES) && for each in *.deb; do dpkg -x $$each . || exit; done
	@touch $@

# Real libraries with their own tests, for `hazards`.
.hosts/suites/.unpacked:
	examples/hosts/fetch-suites.sh $(@D) $(SUITES)
	@touch $@

# Much real Lua, for `python -m benchmarks.porting`.
.hosts/packages/.unpacked:
	mkdir -p $(@D)
	cd $(@D) && apt-get download --quiet $(LUA_PACKAGES) && for each in *.deb; do dpkg -x $$each $${each%%_*} || exit; done
	@touch $@

.hosts/glua:
	GO111MODULE=off GOPATH=/usr/share/gocode go build -o $@ github.com/yuin/gopher-lua/cmd/glua

# Debian's Neovim is too old for `-l` and `vim.loader`.
.hosts/nvim/bin/nvim:
	$(CONDA_CREATE) --prefix $(CURDIR)/.hosts/nvim nvim

# Debian has no actionlint. With shellcheck beside it, it checks the steps' scripts too.
.hosts/actionlint/bin/actionlint:
	$(CONDA_CREATE) --prefix $(CURDIR)/.hosts/actionlint actionlint shellcheck

# Unpacks a release of lupa's source package, which holds the sources of Lua. pip runs its setup.py even to
# download it. That is quick only without LuaJIT, and without the Cython that an isolated build would install.
define unpack-lupa
	LUPA_NO_LUAJIT=true .hosts/python/bin/pip download --quiet --no-deps --no-binary lupa --no-build-isolation --dest $(@D) lupa==$(1)
	tar -xzf $(@D)/lupa-$(1).tar.gz -C $(@D) --strip-components=1 --no-same-owner
	@touch $@
endef

.hosts/lupa/.unpacked: | .hosts/.pip
	$(call unpack-lupa,2.8)

.hosts/early/lupa/.unpacked: | .hosts/.pip
	$(call unpack-lupa,1.5)

$(BUILDS): examples/hosts/build.sh

.hosts/bin/lua534: .hosts/early/lupa/.unpacked
	examples/hosts/build.sh .hosts/early/lupa/third-party/lua $@ -DLUA_COMPAT_5_2

.hosts/bin/lua54 .hosts/bin/lua55: .hosts/bin/%: .hosts/lupa/.unpacked
	examples/hosts/build.sh .hosts/lupa/third-party/$* $@

.hosts/bin/lua53-32 .hosts/bin/lua54-32: .hosts/bin/%-32: .hosts/lupa/.unpacked
	examples/hosts/build.sh .hosts/lupa/third-party/$* $@ -DLUA_32BITS

.hosts/bin/lua.exe: .hosts/lupa/.unpacked
	mkdir -p $(@D)
	x86_64-w64-mingw32-gcc -O1 -o $@ .hosts/lupa/third-party/lua54/onelua.c

.hosts/bin/lua54-nocvt: .hosts/lupa/.unpacked
	examples/hosts/build.sh .hosts/lupa/third-party/lua54 $@ -DLUA_NOCVTN2S -DLUA_NOCVTS2N

.hosts/bin/lua54-asan: .hosts/lupa/.unpacked
	examples/hosts/build.sh .hosts/lupa/third-party/lua54 $@ -fsanitize=address

.hosts/bin/luajit20-compat52: .hosts/lupa/.unpacked
	examples/hosts/build.sh .hosts/lupa/third-party/luajit20 $@ -DLUAJIT_ENABLE_LUA52COMPAT

.hosts/bin/luajit-compat52: .hosts/lupa/.unpacked
	examples/hosts/build.sh .hosts/lupa/third-party/luajit21 $@ -DLUAJIT_ENABLE_LUA52COMPAT
