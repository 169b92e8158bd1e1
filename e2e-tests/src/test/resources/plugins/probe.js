// ProbePlugin.java in plain JavaScript, so that one set of tests holds both to the same behaviour.
(function () {
  const log = (line) => (window.lines = window.lines || []).push(line);
  const coded = (code, message, more) => Object.assign(new Error(message), { code: code }, more);
  const modes = ['fire', 'urgent', 'timeout', 'fail', 'throw', 'never'];
  let wasBusy = false;

  function fetchPhase(request) {
    const url = request.url || '/' + request.content + '.';
    const name = url.slice(url.lastIndexOf('/') + 1, url.lastIndexOf('.'));
    const parcel = { name: name };
    log('fetch ' + name);
    if (name === 'throws') {
      throw new Error('boom');
    } else if (name === 'hangs') {
      request.signal.addEventListener('abort', () => log('cancelled'));
    } else if (name === 'slow') {
      setTimeout(() => request.done(parcel), 50);
    } else if (name === 'offline') {
      request.fail(coded('network', 'No route', { name: 'UsherError', cause: 'why' }));
    } else if (name === 'gone') {
      request.fail({ code: 'http', status: 404, url: url });
    } else if (name === 'twice') {
      request.done(parcel);
      request.done(parcel);
    } else if (name === 'busy' && !wasBusy) {
      wasBusy = true;
      request.fail({ code: 'http', status: 503, url: url, retryAfter: 1 });
    } else {
      request.progress(3, 4);
      request.done(parcel);
    }
  }

  function applyPhase(request) {
    const name = request.fetched.name;
    const key = request.attributes['data-key'] || 'none';
    const answer = () => request.done(name + ' ' + key + ' ' + request.option('nonce'));
    log('apply ' + name);
    if (name === 'late') request.signal.addEventListener('abort', answer);
    else answer();
  }

  function create(mode) {
    if (!modes.includes(mode)) {
      throw coded('invalid', 'Invalid mode "' + mode + '": expected a known one');
    }
    return (signal, jobs) => {
      if (mode === 'throw') throw new Error('boom');
      if (mode === 'fail') return Promise.reject(coded('blocked', 'Not today'));
      if (mode !== 'never') return { urgent: mode === 'urgent', didTimeout: mode === 'timeout' };
      signal.addEventListener('abort', () => log('disarmed never'));
      jobs().forEach((job) => log('armed for ' + job.id));
      return new Promise(() => {});
    };
  }

  function listener(event) {
    if (event.type === 'consent') {
      log('heard consent');
    } else if (event.id === 'upsetting' && event.type === 'queued') {
      throw new Error('boom');
    } else if (event.id === 'heard') {
      log('heard ' + event.type + (event.error ? ' ' + event.error.status : ''));
    }
  }

  const phases = { fetch: fetchPhase, apply: applyPhase, callbacks: true };
  const plugins = {
    probe: {
      name: 'probe',
      loaders: {
        probe: Object.assign({ extensions: ['probe'] }, phases),
        'probe-code': Object.assign({ extensions: ['code'], executes: true }, phases),
        json: { extensions: ['map'] },
      },
      triggers: { probe: { create: create } },
      listener: listener,
    },
    rival: { name: 'rival', loaders: { rival: phases, PROBE: phases } },
    replacer: {
      name: 'replacer',
      loaders: { text: { fetch: () => 'from replacer', replace: true } },
    },
  };

  window.install = (name) =>
    (window.usherQueue = window.usherQueue || []).push((usher) => usher.use(plugins[name]));
})();
