// Runs the files of `luaconform export --format tests --lua 5.1 --output testdata` on gopher-lua.
package tables

import (
	"path/filepath"
	"testing"

	lua "github.com/yuin/gopher-lua"
)

func TestTables(t *testing.T) {
	files, _ := filepath.Glob("testdata/*.lua")
	if len(files) == 0 {
		t.Fatal("testdata holds no tests")
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			state := lua.NewState()
			defer state.Close()
			if err := state.DoFile(file); err != nil {
				t.Error(err)
			}
		})
	}
}
