name: A misspelt key
stesp: [settle]
