-- Does what a user would, and prints what it sees.
local function seen(part)
  local found = vim.diagnostic.get(0)
  table.sort(found, function(one, other) return one.lnum < other.lnum end)
  return table.concat(vim.tbl_map(part, found), ", ")
end
local function places() return seen(function(each) return each.lnum .. " " .. each.user_data.lsp.code end) end
local function messages() return seen(function(each) return each.message end) end
local function await(label, look, wanted)
  vim.wait(60000, function() return look():find(wanted) ~= nil end)
  io.stdout:write(label .. ": " .. look() .. ";\n")
end

local worked, failure = pcall(function()
  vim.cmd("edit Sample.agda")
  await("opened", places, "unsolved")

  vim.api.nvim_win_set_cursor(0, { 4, 12 })
  local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/definition", vim.lsp.util.make_position_params(), 60000))
  io.stdout:write("definition: " .. answer.result[1].uri:match("[^/]*$") .. "\n")

  vim.api.nvim_win_set_cursor(0, { 5, 9 })
  vim.ui.select = function(actions, _, choose) choose(actions[1]) end
  vim.lsp.buf.code_action()
  await("filled", places, "^2 type$")

  vim.cmd("edit! Sample.curry")
  await("curry", messages, "proved")
  vim.api.nvim_buf_set_lines(0, 2, 3, true, { "same b = not b -=- b" })
  await("edited", messages, "refuted")
end)
if not worked then io.stdout:write(failure .. "\n") end
vim.cmd("qall!")
