// The figures above the list of calls.
(window.usherQueue ||= []).push((usher) => {
  let started = 0;
  let longest = 0;

  usher.on('*', (event) => {
    if (event.type === 'consent' || event.job.lane !== 'api') return;
    if (event.type === 'fetching') {
      longest = Math.max(longest, event.job.waited);
      ui.say('#started', ++started);
      ui.say('#longest', ui.time(longest));
    }
    ui.say('#queued', usher.lane('api').queued);
  });
});
