-- What the rest of the script calls: greet, run each case, close.

local driver = {proxy = helpers.proxy, userdata = helpers.userdata}
local case_count, available = 0, ""

-- An exported script asks these before it runs a case that is not for every host.
driver.has = {
  integers = integer_bits > 0, int64 = integer_bits == 64, userdata = new_userdata, load = compile, operators = true,
  coroutines = detected.coroutines, collector = detected.collector, table_new = detected.table_new,
}

-- `version` is a label such as "Lua 5.4", which "Mylua 5.4" claims too. transcript.py reads claims alike.
function driver.is(version)
  local claim = jit_release or tostring(shared._VERSION)
  return claim == version or attempt(function()
    if jit_release or sub(version, 1, 6) == "LuaJIT" then return sub(claim, 1, #version) == version end
    return "Lua " .. string.match(" " .. claim .. " ", "[^%d.](5%.%d)%D") == version
  end)
end

-- Progress is kept in a table: one host detaches upvalues whenever a case catches an error.
local function run_chunk(chunk, environment, source)
  local run = {status = "setup", given_count = 0, given = false, count = 1, results = false, metatables = {}}
  run.source = source
  local succeeded, problem = pcall(function()
    if environment then
      run.given_count, run.given = pack(chunk(environment))
    else
      run.given_count, run.given = pack(chunk())
    end
    for index = 2, run.given_count do run.metatables[index] = metatable_of(run.given[index]) end
    run.status = "raised"
    run.count, run.results = pack(run.given[1]())
    run.status = "returned"
  end)
  if not succeeded then run.results = {[1] = problem} end
  describe(run, accesses, run.status == "setup" and 0 or accesses.count)
end

local function report_case(action, key)
  case_count = case_count + 1
  if forget_compiled_code then pcall(forget_compiled_code) end
  local succeeded, problem = pcall(action)
  if not succeeded then
    begin_record("crash " .. string_token(tostring(problem)))
  end
  print_record(key or decimal(case_count))
end

function driver.run(source, key)
  report_case(function()
    local environment = new_environment()
    local survived, chunk, message = pcall(function() return compile(source, environment) end)
    if survived and chunk then
      run_chunk(chunk, nil, source)
    else
      begin_record("syntax " .. string_token(tostring(chunk or message)))
    end
  end, key)
end

-- For hosts without `load`: `chunk` takes its environment as the parameter `_ENV`.
function driver.run_inline(chunk, key)
  report_case(function()
    local environment = new_environment()
    if setfenv then pcall(function() setfenv(chunk, environment) end) end
    run_chunk(chunk, environment)
  end, key)
end

-- Runs the finalizers that a case left, before they can disturb another.
function driver.collect()
  for _ = 1, is_skipped("collector") and 0 or 2 do pcall(function() collectgarbage("collect") end) end
end

function driver.preload(chunk)
  local succeeded, problem = pcall(chunk)
  if not succeeded then
    begin_record(string_token(tostring(problem)))
    print_record("preload")
  end
end

function driver.share(name, read)
  share(name, read, function(added) available = available .. " " .. added end)
end

-- Cases say `table.unpack or unpack`, which must be the function that the version under test has.
function driver.hide_table_unpack()
  local members = libraries.table or {count = 0}
  for index = 1, members.count do
    if members[index] == "unpack" and shared.unpack then
      members[index], members.count = members[members.count], members.count - 1
      break
    end
  end
end

function driver.greet(stamp, options)
  detect("__pairs")
  detect("__ipairs")
  detected.load_text = step("load of a string", function() return shared.load("return 7") end)
  begin_record(stamp)
  add(" " .. string_token(tostring(shared._VERSION or "")))
  add(" " .. string_token(jit_release or ""))
  add(" " .. decimal(integer_bits) .. (compile and " +load" or "") .. (new_userdata and " +userdata" or ""))
  add(findings.options .. findings.flaws .. options .. available)
  print_record("hello")
end

-- Runs a program whose answer is known, along the same path as a case. `chunk` is `source` as a function.
function driver.prove(key, source, chunk, is_possible)
  if not attempt(is_possible) then return end
  if compile then driver.run(source, key) else driver.run_inline(chunk, key) end
  case_count = case_count - 1
end

function driver.each(group) group(driver.run) end

function driver.close()
  begin_record(decimal(case_count))
  print_record("end")
  if not print then return kept_output() end
  return nil
end

return driver
