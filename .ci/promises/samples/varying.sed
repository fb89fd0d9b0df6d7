# What the samples print that is no promise: times, ports, and the wording of Covey's messages.
s/ +[0-9.]+ ms a frame$/ TIME/
s|^(Listening on http://[0-9.]+):[0-9]+|\1:PORT|
