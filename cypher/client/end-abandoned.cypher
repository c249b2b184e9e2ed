// Ends a request that its sender has given up on. Any user may see and end their own transactions.
SHOW TRANSACTIONS YIELD transactionId AS id, parameters
WHERE parameters.cascadeRequest = $request
TERMINATE TRANSACTIONS id YIELD message
RETURN message
