-- Edits a script in Neovim, served by examples/run language-server. From the project's root:
--   nvim --clean --headless -l examples/language-server/src/test/neovim/check.lua
-- A check that fails raises an error, and Neovim then exits with 1.

local function expect(what, wanted, actual, milliseconds)
  if not vim.wait(milliseconds or 30000, function() return vim.deep_equal(actual(), wanted) end, 20) then
    error(('%s: wanted %s, but got %s'):format(what, vim.inspect(wanted), vim.inspect(actual())), 2)
  end
  io.stdout:write('ok: ', what, '\n')
end

local lines = {
  'let total = 1',
  'print "😀😀", totl',
  'print "😀", (total + 2',
  'print "😀", total',
}
local file = vim.fn.tempname() .. '.script'
vim.fn.writefile(vim.tbl_map(function(line) return line .. '\r' end, lines), file)

vim.filetype.add({ extension = { script = 'script' } })
vim.lsp.config('script', {
  cmd = { vim.fn.getcwd() .. '/examples/run', 'language-server' },
  filetypes = { 'script' },
  on_attach = function(client, buffer) vim.lsp.completion.enable(true, client.id, buffer) end,
  on_exit = function(code) vim.g.exit_code = code end,
})
vim.lsp.enable('script')
vim.cmd.edit(file)

-- Rows count from 0 and columns are bytes, so Neovim has converted the server's UTF-16.
local function column(row, word) return assert(vim.fn.getline(row + 1):find(word, 1, true)) - 1 end
local function line(row) return function() return vim.fn.getline(row + 1) end end
local function errors()
  local places = vim.tbl_map(function(each) return { each.lnum, each.col, each.end_col } end, vim.diagnostic.get(0))
  table.sort(places, function(a, b) return a[1] < b[1] end)
  return places
end

expect('the file has CRLF', 'dos', function() return vim.bo.fileformat end)
expect('the server is built and starts', 1, function() return #vim.lsp.get_clients({ bufnr = 0 }) end, 600000)

local misspelt = { 1, column(1, 'totl'), #lines[2] }
expect('two errors, in their columns', { misspelt, { 2, #lines[3], #lines[3] } }, errors)

expect('highlighting', { 'keyword', 'string', 'variable', 'operator', 'number' }, function()
  return vim.tbl_map(function(word)
    local token = (vim.lsp.semantic_tokens.get_at_pos(0, 2, column(2, word)) or {})[1]
    return token and token.start_col == column(2, word) and token.type or 'none'
  end, { 'print', '"', 'total', '+', '2' })
end)

vim.api.nvim_win_set_cursor(0, { 3, 0 })
vim.lsp.buf.code_action({ apply = true })
expect('a quick fix', lines[3] .. ')', line(2))
expect('one error is left', { misspelt }, errors)

-- Completes in the middle of the misspelt word, after "tot".
vim.api.nvim_win_set_cursor(0, { 2, column(1, 'totl') + 3 })
local client = vim.lsp.get_clients({ bufnr = 0 })[1]
local params = vim.lsp.util.make_position_params(0, client.offset_encoding)
local items = assert(client:request_sync('textDocument/completion', params, 30000, 0)).result.items
vim.lsp.util.apply_text_edits({ items[1].textEdit }, vim.api.nvim_get_current_buf(), client.offset_encoding)
expect('a completion', 'print "😀😀", total', line(1))
expect('no error is left', {}, errors)

vim.api.nvim_win_set_cursor(0, { 4, column(3, 'total') })
vim.lsp.buf.definition()
expect('a jump to the definition', { 1, 4 }, function() return vim.api.nvim_win_get_cursor(0) end)

vim.lsp.buf.rename('sum')
local renamed = { 'let sum = 1', 'print "😀😀", sum', 'print "😀", (sum + 2)', 'print "😀", sum' }
expect('a rename', renamed, function() return vim.fn.getline(1, '$') end)

vim.fn.setline(1, 'let   sum=1')
vim.lsp.buf.format({ timeout_ms = 30000 })
expect('formatting', renamed, function() return vim.fn.getline(1, '$') end)

client:stop()
expect('the exit code', 0, function() return vim.g.exit_code end)
