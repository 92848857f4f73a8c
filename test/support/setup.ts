import fc from 'fast-check';

// Every run tries the same inputs. SEED=7 npm test tries others.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261221), numRuns: 500 });

// Node reads these certificates at every start, which can double the time of a short command. No test uses TLS.
delete process.env.NODE_EXTRA_CA_CERTS;
