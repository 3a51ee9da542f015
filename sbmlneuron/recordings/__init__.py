"""Read the user's own spikes. Each format has a reader, which hands what it finds to a `Picker`."""
