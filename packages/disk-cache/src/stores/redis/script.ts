// The Lua script that does each of the store's operations atomically. docs/cache-format.md describes its keys.
// ARGV is the operation, the key of a result, and then the operation's own arguments.

/** The names that follow a function's prefix, in the order of KEYS. */
export const KEY_NAMES = ['results', 'entries', 'ranks', 'times', 'versions', 'state', 'tickets', 'locks'];

const INDEX = `
local results, entries, ranks, times, versions, state, tickets, locks = unpack(KEYS)
local key = ARGV[2]
local call = redis.call
local clock = call('TIME')
local now = clock[1] * 1000 + math.floor(clock[2] / 1000)

-- Lua would round a number to 14 digits, and writes infinity differently.
local function text(number) return string.format('%.17g', number) end
local function limit(argument) return argument == 'Infinity' and math.huge or tonumber(argument) end

local function loadEntry(key)
  local line = call('HGET', entries, key)
  if not line then return nil end
  local order, version, bytes, time, storedAt, usedAt, uses = string.match(line, '^' .. string.rep('(%w+) ?', 7))
  return { key = key, order = order, version = version, bytes = tonumber(bytes), time = tonumber(time),
    storedAt = tonumber(storedAt), usedAt = tonumber(usedAt), uses = tonumber(uses) }
end

-- Members with equal scores sort by their text, so starting with the order gives ties to the oldest.
local function member(entry) return entry.order .. entry.key end
local function keyOf(member) return string.sub(member, -40) end

local function saveEntry(entry, ranking)
  call('HSET', entries, entry.key, table.concat({ entry.order, entry.version, text(entry.bytes), text(entry.time),
    text(entry.storedAt), text(entry.usedAt), text(entry.uses) }, ' '))
  local uses, usedAt, storedAt = string.match(ranking, '(%S+) (%S+) (%S+)')
  call('ZADD', ranks, text(entry.uses * uses + entry.usedAt * usedAt + entry.storedAt * storedAt), member(entry))
end

local function drop(key)
  local entry = loadEntry(key)
  if not entry then return 0 end
  call('HDEL', results, key)
  call('HDEL', entries, key)
  call('ZREM', ranks, member(entry))
  call('ZREM', times, member(entry))
  call('ZREM', versions, entry.version .. member(entry))
  call('HINCRBY', state, 'bytes', text(-entry.bytes))
  return 1
end

local function isExpired(time, keepMs) return now - time > keepMs end

-- A server short of memory evicts whole keys. What remains of the cache is then no use, and starts again.
local size = call('HLEN', results)
if size ~= call('HLEN', entries) or size ~= call('ZCARD', ranks) or size ~= call('ZCARD', times)
  or size ~= call('ZCARD', versions) or (size > 0) ~= ((tonumber(call('HGET', state, 'bytes')) or 0) > 0) then
  call('UNLINK', results, entries, ranks, times, versions, state)
end
`;

const EVICTION = `
local function firstExpired(keepMs)
  local first = call('ZRANGE', times, 0, 0, 'WITHSCORES')
  return first[1] and isExpired(first[2], keepMs) and first[1]
end

-- Members start with their version, so this visits the oldest of each. 'g' sorts after every hex digit.
local function oldestOfOtherVersions(own)
  local oldest
  local found = call('ZRANGE', versions, 0, 0)[1]
  while found do
    local version, candidate = string.sub(found, 1, 16), string.sub(found, 17)
    if version ~= own and (not oldest or candidate < oldest) then oldest = candidate end
    found = call('ZRANGEBYLEX', versions, '(' .. version .. 'g', '+', 'LIMIT', 0, 1)[1]
  end
  return oldest
end

local function makeRoom(bytes, version, maxSize, maxBytes, keepMs, expiredPerWrite)
  local evicted = 0
  while true do
    local victim
    if call('HLEN', results) >= maxSize or (call('HGET', state, 'bytes') or 0) + bytes > maxBytes then
      victim = firstExpired(keepMs) or oldestOfOtherVersions(version) or call('ZRANGE', ranks, 0, 0)[1]
    elseif evicted < expiredPerWrite then
      victim = firstExpired(keepMs)
    end
    if not victim or drop(keyOf(victim)) == 0 then return evicted end
    evicted = evicted + 1
  end
end

-- Ranks follow the method of the latest writer.
local function useRanking(ranking)
  if call('HGET', state, 'ranking') == ranking then return end
  call('HSET', state, 'ranking', ranking)
  for _, key in ipairs(call('HKEYS', entries)) do saveEntry(loadEntry(key), ranking) end
end
`;

const OPERATIONS = `
local operations = {}

-- Gives the record and its age.
function operations.peek()
  local entry = loadEntry(key)
  local record = entry and call('HGET', results, key)
  return record and { record, now - entry.time }
end

function operations.count()
  -- A server that is full or read-only refuses this, and can still serve hits.
  local calls = redis.pcall('HINCRBY', state, 'calls', 1)
  local entry = type(calls) == 'number' and loadEntry(key)
  if not entry then return end
  entry.uses, entry.usedAt = entry.uses + 1, calls
  saveEntry(entry, call('HGET', state, 'ranking'))
end

function operations.read(hitMs)
  local found = operations.peek()
  if found and found[2] <= limit(hitMs) then operations.count() end
  return found
end

-- A ticket is the id of the tickets hash, and how many cancellations it had seen.
function operations.begin(newId)
  if call('EXISTS', tickets) == 0 then call('HSET', tickets, 'id', newId, 'cancellations', 0) end
  return table.concat(call('HMGET', tickets, 'id', 'cancellations'), ' ')
end

local function isGood(ticket)
  local id, cancellations = string.match(ticket, '(%w+) (%d+)')
  local found = call('HMGET', tickets, 'id', key)
  return found[1] == id and (tonumber(found[2]) or 0) <= tonumber(cancellations)
end

function operations.cancel()
  call('HDEL', locks, key)
  local length = call('HLEN', tickets)
  if length == 0 then return end
  local cancellations = length < 1000 and redis.pcall('HINCRBY', tickets, 'cancellations', 1)
  if type(cancellations) == 'number' then call('HSET', tickets, key, cancellations) else call('UNLINK', tickets) end
end

function operations.write(record, ticket, version, ranking, grantedMs, maxSize, maxBytes, keepMs, expiredPerWrite)
  if not isGood(ticket) then return 0 end
  -- A full server refuses a script only at its first write. So this one comes before anything is removed.
  local order = string.format('%016.0f', call('HINCRBY', state, 'writes', 1))
  drop(key)
  useRanking(ranking)
  local evicted = makeRoom(#record, version, limit(maxSize), limit(maxBytes), limit(keepMs), tonumber(expiredPerWrite))
  local calls = call('HINCRBY', state, 'calls', 1)
  local entry = { key = key, order = order, version = version, bytes = #record, time = now + grantedMs,
    storedAt = calls, usedAt = calls, uses = 1 }
  call('HSET', results, key, record)
  saveEntry(entry, ranking)
  call('ZADD', times, text(entry.time), member(entry))
  call('ZADD', versions, 0, version .. member(entry))
  call('HINCRBY', state, 'bytes', #record)
  return evicted
end

function operations.delete()
  operations.cancel()
  return drop(key)
end

function operations.clear()
  call('UNLINK', unpack(KEYS))
end

function operations.measure()
  return { call('HLEN', results), tonumber(call('HGET', state, 'bytes')) or 0 }
end

local function holderOfLock()
  local holder, expiry = string.match(call('HGET', locks, key) or '', '(%w+) (%d+)')
  return holder, holder and tonumber(expiry) > now
end

local function lease(holder, leaseMs)
  call('HSET', locks, key, holder .. ' ' .. text(now + leaseMs))
  if call('PTTL', locks) < tonumber(leaseMs) then call('PEXPIRE', locks, leaseMs) end
end

function operations.lock(holder, leaseMs)
  local _, held = holderOfLock()
  if held then return 0 end
  lease(holder, leaseMs)
  return 1
end

function operations.renew(holder, leaseMs)
  if holderOfLock() == holder then lease(holder, leaseMs) end
end

function operations.unlock(holder)
  if holderOfLock() == holder then call('HDEL', locks, key) end
end

return operations[ARGV[1]](unpack(ARGV, 3)) or false
`;

export const SCRIPT = INDEX + EVICTION + OPERATIONS;
