function result = wendroff(command, varargin)
%WENDROFF Jacobi and CMV matrices from their spectra, in Octave or MATLAB.
%   RESULT = WENDROFF(COMMAND, NAME, VALUE, ...) runs solve, analyze, spectra, sample, circuits or rule with these
%   options, and returns the keys of its JSON result as a struct. A series is the cell array RESULT.results.
%
%     r = wendroff('solve', 'spectrum', 1:4, 'leading', [1.5 3.5], 'show', 'matrix');
%     s = wendroff('spectra', 'matrix', r.matrix, 'order', 2);
%     q = wendroff('rule', 'source', 'legendre', 'nodes', 7, 'kronrod', true);
%
%   A value is a number, a vector, a matrix, text, true or false, a struct such as a result, or a cell array: of several
%   leading spectra, or of exact values such as {'1/3', 'sqrt(2)'}. Doubles come back in columns, bit for bit. Exact
%   values, and those of more digits or a wider range, come back as text.
%
%   Errors have the identifiers wendroff:unsolvable (but not from analyze), wendroff:undecided, wendroff:error for bad
%   input, and wendroff:process. Warnings have wendroff:warning.
%
%   It runs the script that the environment variable WENDROFF_LAUNCHER names, or else wendroff on the PATH. Where
%   USEJAVA('jvm') holds, one process stays open until CLEAR WENDROFF. Otherwise each call starts one.

if mod(nargin, 2) ~= 1 || ~all(cellfun(@(name) ischar(name) || isstring(name), varargin(1:2:end)))
    error('wendroff:error', 'wendroff takes a command, and then pairs of a name and a value');
end
% A batch gives each line one thread, but this line is alone and may have all.
request = struct('command', command, 'threads', 1024);
for k = 1:2:numel(varargin)
    request.(strrep(char(varargin{k}), '-', '_')) = varargin{k + 1};
end

launcher = getenv('WENDROFF_LAUNCHER');
if isempty(launcher)
    launcher = ['wendroff', repmat('.cmd', 1, ispc)];
end
if usejava('jvm')
    answer = ask_open_process(launcher, encode(request));
else
    answer = ask_new_process(launcher, encode(request));
end
tokens = regexp(answer, '"(?:[^"\\]++|\\.)*+"|\[[-+.,0-9eE]++\]|[\[\]{}]|[^\[\]{},:"\s]++', 'match');
result = decode(tokens, 1);

if isfield(result, 'warnings')
    for k = 1:numel(result.warnings)
        warning('wendroff:warning', '%s', without_line(result.warnings{k}));
    end
end
if isfield(result, 'reason') && ~(strcmp(command, 'analyze') && strcmp(result.status, 'unsolvable'))
    error(['wendroff:', result.status], '%s', without_line(result.reason));
end
end

function message = without_line(message)
% The number of a line in the batch means nothing to the caller.
message = regexprep(message, '^line \d+[,:] |line \d+, (?=")', '');
end

function answer = ask_open_process(launcher, line)
persistent idle
% Until the answer is in, only this call holds the process. So an interrupt ends it, and no late answer is ever read.
link = idle;
idle = [];
if isempty(link) || ~link.process.isAlive() || ~isequal(link.origin, {launcher, pwd})
    link = start_process(launcher);
end
try
    link.requests.write([line, newline]);
    link.requests.flush();
catch
    % If the process has gone, the missing answer tells.
end
% Ctrl-C cannot interrupt a call into Java, so a long wait is spent here.
waited = tic;
while ~link.answers.ready() && link.process.isAlive()
    pause(min(toc(waited) / 10, 0.05));
end
answer = char(link.answers.readLine());
if isempty(answer)
    error('wendroff:process', '%s ended before it answered: %s', launcher, strtrim(fileread(link.messages)));
end
idle = link;
end

function link = start_process(launcher)
link.origin = {launcher, pwd};
link.messages = tempname;
words = javaObject('java.util.ArrayList');
words.add(launcher);
words.add('batch');
builder = javaObject('java.lang.ProcessBuilder', words);
builder.directory(javaObject('java.io.File', pwd));
builder.redirectError(javaObject('java.io.File', link.messages));
try
    process = builder.start();
catch
    error('wendroff:process', 'cannot start %s; put it on the PATH, or name it in WENDROFF_LAUNCHER', launcher);
end
messages = javaObject('java.io.File', link.messages);
link.ending = onCleanup(@() javaMethod('destroy', process));
link.tidying = onCleanup(@() javaMethod('delete', messages));
link.process = process;
link.requests = javaObject('java.io.OutputStreamWriter', process.getOutputStream(), 'UTF-8');
decoder = javaObject('java.io.InputStreamReader', process.getInputStream(), 'UTF-8');
link.answers = javaObject('java.io.BufferedReader', decoder);
end

function answer = ask_new_process(launcher, line)
files = {tempname, tempname};
file = fopen(files{1}, 'w', 'n', 'UTF-8');
fprintf(file, '%s\n', line);
fclose(file);
[code, messages] = system(sprintf('"%s" batch < "%s" 2>&1 > "%s"', launcher, files{:}));
removal = onCleanup(@() cellfun(@delete, files));
if code ~= 0
    error('wendroff:process', '%s ended before it answered: %s', launcher, strtrim(messages));
end
answer = fileread(files{2});
end

function text = encode(value)
if isstring(value)
    value = cellstr(value);
    if isscalar(value)
        value = value{1};
    end
end
if ischar(value)
    text = jsonencode(value);
elseif islogical(value) && isscalar(value)
    text = mat2str(value);
elseif isstruct(value) && isscalar(value)
    pairs = cellfun(@(key) ['"', key, '":', encode(value.(key))], fieldnames(value), 'UniformOutput', false);
    text = ['{', strjoin(pairs', ','), '}'];
elseif iscell(value)
    items = cellfun(@encode, value(:)', 'UniformOutput', false);
    if any(strncmp(items, '[', 1))
        % Among lists, a number is a list of one.
        items = regexprep(items, '^([-\d].*)$', '[$1]');
    end
    text = ['[', strjoin(items, ','), ']'];
elseif ~isnumeric(value) || ~ismatrix(value)
    error('wendroff:error', 'wendroff cannot take a %s of size %s', class(value), mat2str(size(value)));
elseif isscalar(value)
    text = spell(value);
elseif isvector(value) || isempty(value)
    text = ['[', spell(value), ']'];
else
    text = encode(num2cell(full(value), 2));
end
end

function text = spell(values)
% Gives each number the fewest digits, from 15 on, that read back as it. JSONENCODE may round.
parts = full(double(values(:).'));
format = '%.*g,';
if ~isreal(values)
    parts = [real(parts); imag(parts)];
    format = '"%.*g%+.*gi",';
end
parts = parts(:).';
text = '';
if ~isempty(parts)
    digits = repmat(17, size(parts));
    for fewer = [16, 15]
        digits(sscanf(sprintf(sprintf('%%.%dg ', fewer), parts), '%f').' == parts) = fewer;
    end
    text = sprintf(format, [digits; parts]);
    text = strrep(text(1:end - 1), 'Inf', 'Infinity');
end
end

function [value, next] = decode(tokens, at)
% Reads the value that starts at this token. JSONDECODE may miss a double's last bits.
token = tokens{at};
next = at + 1;
if strcmp(token, '{')
    value = struct();
    while ~strcmp(tokens{next}, '}')
        key = tokens{next}(2:end - 1);
        [item, next] = decode(tokens, next + 1);
        value.(key) = arrange(item, key);
    end
    next = next + 1;
elseif strcmp(token, '[')
    value = cell(0, 1);
    while ~strcmp(tokens{next}, ']')
        [value{end + 1, 1}, next] = decode(tokens, next); %#ok<AGROW>
    end
    next = next + 1;
    if isempty(value)
        value = zeros(0, 1);
    end
elseif token(1) == '['
    value = sscanf(token(2:end - 1), '%f,');
elseif any(token(1) == '-0123456789')
    value = sscanf(token, '%f');
else
    value = jsondecode(token);
end
end

function value = arrange(value, key)
% Turns pairs into complex numbers and rows into matrices, under the keys that have them.
switch key
    case {'b_n', 'b_modified', 'b_trailing'}
        value = join_pairs(value, 0);
    case {'alpha', 'b_m', 'moments', 'reflection', 'lpc', 'polynomial'}
        value = join_pairs(value, 1);
    case {'polynomials', 'opuc'}
        value = join_pairs(value, 2);
    case {'matrix', 'monic_matrix', 'hessenberg', 'system', 'kernel'}
        value = join_pairs(value, 2);
        if iscell(value) && all(cellfun(@isnumeric, value))
            value = [value{:}].';
        end
    case 'leading_matrices'
        if iscell(value)
            value = cellfun(@(block) arrange(block, 'matrix'), value, 'UniformOutput', false);
        end
end
end

function value = join_pairs(value, depth)
% The values lie at this depth, so a list below it is a pair of a real and an imaginary part.
if depth == 0 && isnumeric(value) && numel(value) == 2
    value = complex(value(1), value(2));
elseif depth > 0 && iscell(value)
    value = cellfun(@(item) join_pairs(item, depth - 1), value, 'UniformOutput', false);
    if depth == 1 && all(cellfun(@isnumeric, value))
        value = vertcat(value{:});
    end
end
end
