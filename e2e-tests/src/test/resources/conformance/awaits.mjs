await new Promise((end) => window.finish.push(end));
