% Tries wendroff.m against a real Wendroff, which is on the PATH or in WENDROFF_LAUNCHER. It fails with an error.
near = @(a, b) isequal(size(a), size(b)) && max(abs(a(:) - b(:))) < 1e-13;

% Doubles go there and back bit for bit.
x = sort(cos(linspace(0.1, 3, 40)))';
y = (x(1:3:end - 1) + x(2:3:end)) / 2;
r = wendroff('solve', 'spectrum', x, 'leading', y', 'show', {'matrix', 'zeros'}, 'no_check', false);
assert(isequal(r.used.spectrum, x) && r.check.passed);
assert(near(eig(r.matrix), x) && near(eig(r.leading_matrices{1}), y) && near(r.zeros{14}, y));

% A result, or its matrix, has the spectra that solve back to it.
s = wendroff('spectra', 'matrix', r, 'order', 13);
assert(near(s.spectrum, x) && near(s.leading, y));
J = sparse([2 1 0; 1 3 2; 0 2 1]);
r = wendroff('solve', 'problem', wendroff('spectra', 'matrix', J, 'order', 1));
assert(near(r.beta, [2; 3; 1]) && near(r.offdiagonal, [1; 2]));

% The circle has complex numbers.
z = exp(1i * [1e-5; 2; 4]);
r = wendroff('solve', 'spectrum', z, 'leading', exp(1i * [1 3]), 'circle', true, 'show', 'matrix');
assert(near(sort(angle(eig(r.matrix))), sort(angle(z))) && near(r.matrix(1), conj(r.alpha(1))));
assert(near(r.b_n, conj(prod(z))));

% Exact values are text, and a block of order 1 is a number among vectors.
r = wendroff('solve', 'spectrum', 1:4, 'leading', {'3/2', 3.5}, 'precision', 'exact', 'id', 'a "π" \');
assert(isequal(r.gamma, {'1'; '15/16'; '9/16'}) && strcmp(r.id, 'a "π" \'));
r = wendroff('solve', 'spectrum', 1:4, 'leading', {2.25, [1.5 3.5]});
assert(near(r.beta(1), 2.25));

r = wendroff('circuits', 'spectrum', 1:4, 'leading', [1.5 3.5]);
assert(numel(r.results) == 2 && near(r.results{1}.weights, [4; 10; 0; 2] / 15));
r = wendroff('analyze', 'spectrum', 1:4, 'leading', [3.4 3.6]);
assert(isequal(r.obstruction.leading, [3.4; 3.6]));

% A rule comes from a family, or from a struct of nodes and weights or of moments.
r = wendroff('rule', 'source', 'legendre', 'nodes', 3, 'fixed', [-1 1]);
assert(near(r.nodes, [-1; 0; 1]) && near(r.weights, [1; 4; 1] / 3) && r.degree == 3);
r = wendroff('rule', 'source', struct('nodes', r.nodes, 'weights', r.weights), 'nodes', 2);
assert(near(r.nodes, [-1; 1] / sqrt(3)));
r = wendroff('rule', 'source', struct('moments', [4 2 -1 -2]), 'nodes', 4, 'circle', true);
assert(near(r.reflection, [-1/2; 2/3; -1/10]));

% Structures are options, and a model is a struct.
r = wendroff('solve', 'spectrum', [1 2 4], 'persymmetric', true);
assert(near(r.beta, [2; 3; 2]));
r = wendroff('solve', 'spectrum', 1:3, 'modified', 1.5:3.5, 'show', 'matrix');
assert(near(eig(r.matrix + diag([0 0 r.shift])), (1.5:3.5)'));
r = wendroff('solve', 'spectrum', 1:4, 'trailing', [0.2 2.5], 'circle', true);
assert(near(abs(r.b_trailing), 1));
r = wendroff('solve', 'lsf', [0.3 0.9 1.4], 'show', {'reflection', 'lpc', 'hessenberg'});
assert(near(r.lpc(end), r.reflection(end)) && near(r.hessenberg' * r.hessenberg, eye(4)));
s = wendroff('spectra', 'matrix', struct('lpc', r.lpc), 'lsf', true);
assert(near(s.lsf, [0.3; 0.9; 1.4]));
s = wendroff('spectra', 'matrix', struct('reflection', 0.5), 'lsf', true);
assert(near(s.lsf, 2 * pi / 3));
model = struct('masses', ones(4, 1), 'springs', [4.2 3 2 1]);
s = wendroff('spectra', 'matrix', model, 'order', [2 3], 'chain', 'fixed-free');
model.springs(1) = 4;
r = wendroff('solve', 'spectrum', s.spectrum(1:3), 'leading', {s.leading{1}(1), s.leading{2}(1:2)}, 'held', [3 4], ...
    'lowest', true, 'chain', 'fixed-free', 'tolerance', '0.01%', 'nearest', model, 'fix', 'masses', 'show', 'uncertainty');
assert(abs(r.springs(1) - 4.2) < 1e-4 && all(r.uncertainty.springs > 0) && numel(r.residuals.leading{2}) == 2);

failures = {
    'wendroff:unsolvable', 'between 3 and 4', {'spectrum', 1:4, 'leading', [3.4 3.6]}
    'wendroff:undecided', '--precision', {'spectrum', {1, '1.00000000000000000001'}}
    'wendroff:error', 'is not a finite number', {'spectrum', [1 Inf]}
    'wendroff:error', 'pairs of a name and a value', {'spectrum'}
    'wendroff:process', 'no/such/script', {'spectrum', 1}};
launcher = getenv('WENDROFF_LAUNCHER');
for k = 1:size(failures, 1)
    if strcmp(failures{k, 1}, 'wendroff:process')
        setenv('WENDROFF_LAUNCHER', 'no/such/script');
    end
    caught = struct('identifier', 'none', 'message', 'no error');
    try
        wendroff('solve', failures{k, 3}{:});
    catch caught
    end
    setenv('WENDROFF_LAUNCHER', launcher);
    assert(strcmp(caught.identifier, failures{k, 1}) && ~isempty(strfind(caught.message, failures{k, 2})), caught.message);
end

% A warning is passed on, and ending the process gives none.
quiet = evalc('r = wendroff(''circuits'', ''spectrum'', 1:4, ''leading'', [1.5 3.5], ''limit'', 1); clear wendroff');
assert(~isempty(strfind(lastwarn, 'the first 1 of 2 circuits')), quiet);
fprintf('ok: wendroff.m, with usejava = %d\n', usejava('jvm'));
